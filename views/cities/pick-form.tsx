import type { JSX } from 'hono/jsx/jsx-runtime'
import { Banner, Button, Card, type Item, type SelectionError, SelectPanel, type Source, Stack } from 'winnow-ui'
import { sortOrders } from '../../fragments/sort-orders.js'

/** The items of each field, or `undefined` for a field that the form did not hold. */
type Received = Record<string, Item[] | undefined>

/** A form that was posted, and what came of it. A search without scripts has neither outcome. */
export interface Posted {
  form: FormData
  received?: Received
  error?: SelectionError
}

interface PickFormProps {
  sources: { cities: Source; country: Source }
  posted?: Posted
}

// Focus brings the outcome into view on a narrow screen, and has it read out.
const OUTCOME = { tabindex: -1, autofocus: true, class: 'outcome' }

function ReceivedFields({ received }: { received: Received }): JSX.Element {
  return (
    <Card id="received" title="The server received" {...OUTCOME}>
      <dl class="received">
        {Object.entries(received).map(([name, items]) => (
          <>
            <dt>
              <code>{name}</code>
            </dt>
            {!items?.length && <dd class="muted">{items ? 'Nothing picked' : 'Not in the form'}</dd>}
            {items?.map(({ label, value }) => (
              <dd>
                <span>{label}</span> <code class="muted">{value}</code>
              </dd>
            ))}
          </>
        ))}
      </dl>
    </Card>
  )
}

export function PickForm({ sources, posted }: PickFormProps): JSX.Element {
  const submitted = posted?.form
  return (
    <Stack class="sidebar">
      <Card title="Pick from lists">
        {/* With no action it posts to the page's URL, which holds the latest query. */}
        <form method="post">
          <Stack align="start">
            <div>
              <SelectPanel
                name="cities"
                title="Cities"
                placeholder="Search all cities"
                selectVariant="multiple"
                size="medium"
                src="/cities/search"
                source={sources.cities}
                submitted={submitted}
                roundTrip
              />
              <p class="hint muted">Remote: each search asks the server.</p>
            </div>
            <div>
              <SelectPanel
                name="country"
                title="Country"
                placeholder="Filter countries"
                fetchStrategy="eventually-local"
                src="/cities/countries"
                source={sources.country}
                submitted={submitted}
                roundTrip
              />
              <p class="hint muted">Eventually local: fetched once, then filtered in the browser.</p>
            </div>
            <div>
              <SelectPanel
                name="sort"
                title="Sort order"
                items={sortOrders}
                value="largest"
                showFilter={false}
                submitted={submitted}
              />
              <p class="hint muted">Local: the rows came with the page.</p>
            </div>
            <Button type="submit" variant="primary">
              Submit
            </Button>
          </Stack>
        </form>
      </Card>
      {posted?.error && (
        <Banner variant="critical" {...OUTCOME}>
          {posted.error.message}
        </Banner>
      )}
      {posted?.received && <ReceivedFields received={posted.received} />}
    </Stack>
  )
}

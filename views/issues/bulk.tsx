import type { JSX } from 'hono/jsx/jsx-runtime'
import { Button, SelectPanel, type Source } from 'winnow-ui'
import { NewLabelField, PANELS, PLAIN_FOOTER } from './fields.js'

/** A bulk form that came back: from a search without scripts, or refused. */
export interface PostedBulk {
  form: FormData
  error?: string
}

/** Labels the ticked issues. The stylesheet shows it in place of the menus while any is ticked. */
export function BulkForm({ labels, posted }: { labels: Source; posted?: PostedBulk }): JSX.Element {
  // With no action it posts to the page's URL, which holds the latest query.
  return (
    <form id="bulk" class="issue-bulk" method="post" aria-label="Label the selected issues">
      <SelectPanel
        {...PANELS.labels}
        name="labels"
        title="Choose labels"
        footer={<NewLabelField form={posted?.form} />}
        classNames={PLAIN_FOOTER}
        source={labels}
        submitted={posted?.form}
        showButton={{ size: 'small', icon: 'tag' }}
        anchorAlign="end"
        roundTrip
      />
      <Button type="submit" size="small" name="change" value="add">
        Add to selected
      </Button>
      <Button type="submit" size="small" name="change" value="remove">
        Remove from selected
      </Button>
    </form>
  )
}

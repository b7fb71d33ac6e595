import type { JSX } from 'hono/jsx/jsx-runtime'
import { Breadcrumbs, Button, type FormState, formBuilder, Stack } from 'winnow-ui'
import type { IssueSources } from '../../fragments/issues.js'
import { newIssueSchema } from '../../server/issues/input.js'
import { SAMPLE_USER } from '../../server/issues/schema.js'
import { FIELDS, NewLabelField, PANELS, PLAIN_FOOTER } from './fields.js'

export function NewIssuePage({ state, sources }: { state: FormState; sources: IssueSources }): JSX.Element {
  const f = formBuilder(newIssueSchema, { ...state, id: 'new-issue' })
  const form = state.values instanceof FormData ? state.values : undefined
  return (
    <>
      <Breadcrumbs items={[{ label: 'Issues', href: '/issues' }, { label: 'New' }]} />
      <div class="page-head">
        <h1 class="page-title">New issue</h1>
      </div>
      {/* The server checks it, so every problem is told in one place and in the same words. */}
      <f.Form action="/issues/new" class="issue-form" novalidate>
        <div class="issue-columns">
          <Stack>
            <f.TextInput name="title" label="Title" required autofocus={!state.values} autocomplete="off" />
            <f.Textarea name="body" label="Description" hint={`Plain text, posted as ${SAMPLE_USER}`} rows={10} />
          </Stack>
          <Stack>
            {FIELDS.map((name) => (
              <f.SelectPanel
                {...PANELS[name]}
                name={name}
                label={PANELS[name].title}
                source={sources[name]}
                footer={name === 'labels' && <NewLabelField form={form} />}
                classNames={PLAIN_FOOTER}
                roundTrip
              />
            ))}
          </Stack>
          <div class="form-actions">
            <Button href="/issues">Cancel</Button>
            <Button type="submit" variant="primary">
              Create issue
            </Button>
          </div>
        </div>
      </f.Form>
    </>
  )
}

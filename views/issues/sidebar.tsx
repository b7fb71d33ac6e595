import type { Child } from 'hono/jsx'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Banner, Button, IconButton, Octicon, SelectPanel } from 'winnow-ui'
import type { IssueSources } from '../../fragments/issues.js'
import type { FullIssue } from '../../server/issues/read.js'
import { NewLabelField, PANELS, PLAIN_FOOTER } from './fields.js'
import { Face, LabelLink, urlOfOpen } from './parts.js'

export type SidebarField = keyof IssueSources

/** A section's form that came back: from a search without scripts, or refused. */
export interface PostedSection {
  field: SidebarField
  form: FormData
  error?: string
}

interface SectionProps {
  field: SidebarField
  issue: FullIssue
  sources: IssueSources
  posted?: PostedSection
}

const EMPTY: Record<SidebarField, string> = { assignees: 'No one', labels: 'None yet', milestone: 'No milestone' }

/** A field's values, and how each is shown. */
function entriesOf(field: SidebarField, { labels, assignees, milestoneName }: FullIssue): [string, Child][] {
  if (field === 'labels') {
    return labels.map((label) => [label.name, <LabelLink label={label} href={urlOfOpen('label', label.name)} />])
  }
  const isPeople = field === 'assignees'
  return (isPeople ? assignees : [milestoneName ?? []].flat()).map((value) => [
    value,
    <a class="quiet" href={urlOfOpen(isPeople ? 'assignee' : 'milestone', value)}>
      {isPeople ? <Face login={value} /> : <Octicon icon="milestone" />} {value}
    </a>,
  ])
}

export function SidebarSection({ field, issue, sources, posted }: SectionProps): JSX.Element {
  const entries = entriesOf(field, issue)
  const values = entries.map(([value]) => value)
  const action = `/issues/${issue.id}/${field}`
  // A morph keeps the focus, and a panel that was opened again meanwhile.
  const saving = { 'hx-post': action, 'hx-target': `#${field}`, 'hx-swap': 'outerMorph' }
  return (
    <form id={field} class="issue-section" method="post" action={action}>
      <h2>{PANELS[field].title}</h2>
      <SelectPanel
        {...PANELS[field]}
        {...saving}
        id={`${field}-panel`}
        name={field}
        source={sources[field]}
        value={field === 'milestone' ? values[0] : values}
        submitted={posted?.form}
        saveOn="close"
        anchorAlign="end"
        showButton={<IconButton icon="gear" label={`Edit ${field}`} variant="invisible" size="small" />}
        footer={
          <>
            {field === 'labels' && <NewLabelField form={posted?.form} />}
            <Button type="submit" variant="primary">
              Save
            </Button>
          </>
        }
        classNames={PLAIN_FOOTER}
        roundTrip
      />
      {/* The server saves the difference from these, so it keeps what someone else has changed since. */}
      <div hidden>
        <input type="hidden" name="form-id" value={String(posted?.form.get('form-id') ?? crypto.randomUUID())} />
        {(posted?.form.getAll('was') ?? values).map((value) => (
          <input type="hidden" name="was" value={String(value)} />
        ))}
      </div>
      {posted?.error && (
        <Banner variant="critical" class="outcome" tabindex={-1} autofocus>
          {posted.error}
        </Banner>
      )}
      {entries.length > 0 ? (
        <ul class="issue-values">
          {entries.map(([, shown]) => (
            <li>{shown}</li>
          ))}
        </ul>
      ) : (
        <p class="muted">{EMPTY[field]}</p>
      )}
    </form>
  )
}

import { readSelection } from 'winnow-ui'
import type { IssueSources } from '../../fragments/issues.js'
import { refuse } from '../refuse.js'
import { LIMITS, readValues, withNewLabel } from './input.js'
import type { Store } from './schema.js'
import type { Edit } from './write.js'

const FORM_ID = /^[\w-]{1,36}$/

/**
 * What the person took the field to hold: the `was` fields that the form came with, and what that form has saved since.
 * A form is sent twice when someone edits again before the answer arrives, or after Back.
 */
async function readBaseline({ db }: Store, issue: number, form: FormData, formId?: string): Promise<Set<string>> {
  const values = new Set(await readSelection(form, 'was'))
  if (!formId) return values
  const saved = db
    .selectFrom('events')
    .select(['kind', 'detail'])
    .where('issue_id', '=', issue)
    .where('form', '=', formId)
  for (const { kind, detail } of await saved.orderBy('id').execute()) {
    if (kind === 'milestoned' || kind === 'demilestoned') values.clear()
    if (kind === 'labelled' || kind === 'assigned' || kind === 'milestoned') values.add(detail)
    else values.delete(detail)
  }
  return values
}

/** Reads a sidebar form as what the person changed, so that saving it keeps the changes of others. */
export async function readSidebarEdit(
  { store, sources }: { store: Store; sources: IssueSources },
  issue: number,
  field: keyof IssueSources,
  form: FormData,
): Promise<Edit> {
  const formId = form.get('form-id')?.toString()
  if (formId !== undefined && !FORM_ID.test(formId)) refuse('"form-id" is damaged.')
  const ticked = (await readValues(form, field, sources[field], LIMITS[field])) ?? refuse(`The form has no "${field}".`)
  const picked = field === 'labels' ? await withNewLabel(store, form, ticked) : ticked
  const baseline = await readBaseline(store, issue, form, formId)
  const add = picked.filter((value) => !baseline.has(value))
  const remove = [...baseline].filter((value) => !picked.includes(value))
  if (field !== 'milestone') return { form: formId, [field]: { add, remove } }
  return { form: formId, milestone: add[0] ?? (remove.length > 0 ? null : undefined) }
}

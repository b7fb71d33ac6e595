import type { Api, Member } from './model.js'

export const SNAPSHOT_PATH = 'test/manual/public-api.json'

/** Each promise by its place, such as `winnow-ui <Button> size`, with its type. */
type Promises = Record<string, string>

export interface Changes {
  /** What an app that works today could trip over. */
  breaks: string[]
  additions: string[]
}

const OPTIONAL = 'optional '

function describe({ optional, readonly, type, default: initial }: Member): string {
  return `${optional ? OPTIONAL : ''}${readonly ? 'readonly ' : ''}${type}${initial ? ` // ${initial}` : ''}`
}

/** The text of the snapshot: one line for each promise, so that a diff is easy to read. */
export function snapshotOf({ entries, exports, elements }: Api): string {
  const promises: Promises = Object.fromEntries(entries.map((entry) => [entry, 'entry point']))
  const components = new Set(exports.filter(({ kind }) => kind === 'component').map(({ name }) => `${name}Props`))
  const tags = new Map(elements.map(({ className, tag }) => [className, tag]))
  for (const { entry, name, kind, types, members } of exports) {
    const place = `${entry} ${kind} ${name}`
    promises[place] = tags.has(name) ? `<${tags.get(name)}>` : types.join('; ')
    // These members are listed once: under the component, the element, or the type of the options.
    if (components.has(name) || tags.has(name) || kind === 'function') continue
    for (const member of members) {
      if (!member.global || name === 'Attributes') promises[`${place} ${member.name}`] = describe(member)
    }
    if (kind === 'component' && members.some(({ global }) => global)) promises[`${place} ...`] = `${OPTIONAL}Attributes`
  }
  for (const { tag, attributes, members, events } of elements) {
    for (const name of attributes) promises[`<${tag}> attribute ${name}`] = 'observed'
    for (const member of members) promises[`<${tag}> member ${member.name}`] = describe(member)
    for (const { name, type } of events) promises[`<${tag}> event ${name}`] = type
  }
  const sorted = Object.entries(promises).sort(([a], [b]) => (a < b ? -1 : 1))
  return `${JSON.stringify({ version: 1, promises: Object.fromEntries(sorted) }, null, 2)}\n`
}

/** Apps write props and options, and only read the rest. So only these may grow more lenient, and none stricter. */
const isInput = (place: string): boolean => / component \w+ | type \w+(?:Props|Options|Settings) /.test(place)

/** Whether `now` takes all that `before` took, with the same default. */
function isWider(before: string, now: string): boolean {
  if (before.startsWith(OPTIONAL) && !now.startsWith(OPTIONAL)) return false
  const [[oldType = '', oldDefault], [newType = '', newDefault]] = [before, now].map((text) =>
    text.replace(OPTIONAL, '').split(' // '),
  ) as [string[], string[]]
  const choicesOf = (type: string): string[] => type.replace(/^ClassNames<(.*)>$/, '$1').split(' | ')
  const choices = new Set(choicesOf(newType))
  return (!oldDefault || oldDefault === newDefault) && choicesOf(oldType).every((choice) => choices.has(choice))
}

const withoutParameterNames = (type: string): string => type.replace(/(?<=\(|, )\w+(?=\??: )/g, '')

/** Sorts the differences between two snapshots into breaks and additions. */
export function compareSnapshots(beforeText: string, nowText: string): Changes {
  const before: Promises = JSON.parse(beforeText).promises
  const now: Promises = JSON.parse(nowText).promises
  const changes: Changes = { breaks: [], additions: [] }
  for (const [place, old] of Object.entries(before)) {
    const type = now[place]
    if (type === undefined) changes.breaks.push(`removed ${place}`)
    else if (type === old) continue
    else if (withoutParameterNames(type) === withoutParameterNames(old)) changes.additions.push(`reworded ${place}`)
    else if ((isInput(place) || place.endsWith('Name')) && isWider(old, type))
      changes.additions.push(`widened ${place}`)
    else changes.breaks.push(`changed ${place} from "${old}" to "${type}"`)
  }
  for (const [place, type] of Object.entries(now)) {
    if (place in before) continue
    const ownerIsOld = place.slice(0, place.lastIndexOf(' ')) in before
    if (isInput(place) && ownerIsOld && !type.startsWith(OPTIONAL)) changes.breaks.push(`now requires ${place}`)
    else changes.additions.push(`added ${place}`)
  }
  return changes
}

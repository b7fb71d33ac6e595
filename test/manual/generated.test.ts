import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import * as kit from 'winnow-ui'
import { generate } from '../../scripts/docs/generate.js'
import { compareSnapshots, SNAPSHOT_PATH } from '../../scripts/docs/snapshot.js'

let files: Record<string, string>
const committed = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '')

beforeAll(() => {
  files = generate()
})

test('the generated files are up to date', () => {
  const stale = Object.keys(files).filter((path) => path !== SNAPSHOT_PATH && committed(path) !== files[path])
  expect(stale, 'These files are stale. Run `npm run docs`').toEqual([])
})

test('the public API has lost and changed nothing since its snapshot', () => {
  const { breaks } = compareSnapshots(committed(SNAPSHOT_PATH), files[SNAPSHOT_PATH])
  expect(breaks, 'This breaks apps. Undo it, or if you mean it, run `npm run docs` and say so').toEqual([])
})

test('the snapshot has every addition to the public API', () => {
  const { additions } = compareSnapshots(committed(SNAPSHOT_PATH), files[SNAPSHOT_PATH])
  expect(additions, 'These break nothing, but are promised for good. To keep them, run `npm run docs`').toEqual([])
})

test('the snapshot names exactly the values that the built package exports', () => {
  const places = Object.keys(JSON.parse(files[SNAPSHOT_PATH]).promises)
  const names = places.flatMap(
    (place) => place.match(/^winnow-ui (?:component|function|class|value) (\w+)$/)?.[1] ?? [],
  )
  expect(names.sort()).toEqual(Object.keys(kit).sort())
})

test('every component with examples has a page, and every page has the usual sections', () => {
  const folders = readdirSync('src/components').filter((name) => existsSync(`src/components/${name}/examples.tsx`))
  const missing = folders.flatMap((folder) =>
    ['## Examples', '## Keys', '## Without scripts', '## Related']
      .filter((heading) => !files[`docs/components/${folder}.md`]?.includes(`\n${heading}\n`))
      .map((heading) => `${folder}: ${heading}`),
  )
  expect(missing).toEqual([])
})

test('every prop in a table has a description', () => {
  const pages = Object.entries(files).filter(([path]) => path.startsWith('docs/components/'))
  expect(pages.flatMap(([path, text]) => (text.match(/^\| `.*\| {2}\|$/gm) ?? []).map((row) => path + row))).toEqual([])
})

test('a page has exact types, defaults, class slots, methods and events', () => {
  const page = files['docs/components/select-panel.md']
  expect(page).toContain("| `selectVariant` | `'single' \\| 'multiple' \\| 'none'` | `'single'` |")
  expect(page).toContain('| `title` (required) | `string` |')
  expect(page).toMatch(/^Class slots.*`showButton`, `dialog`/m)
  expect(page).toContain('| `getItemById(id: string): HTMLElement \\| null` |')
  expect(page).toContain('| `dialog:open` |')
  expect(page).not.toContain('connectedCallback')
})

test('the manifest describes each element that the built package defines', async () => {
  const { modules } = JSON.parse(files['custom-elements.json'])
  const classes = await import('winnow-ui/elements')
  const declarations = modules.flatMap((module) => module.declarations)
  expect(declarations.map(({ name }) => name).sort()).toEqual(Object.keys(classes).sort())
  expect(modules.filter(({ path }) => !existsSync(path))).toEqual([])
  const panel = declarations.find(({ tagName }) => tagName === 'select-panel')
  expect(panel.members).toContainEqual(expect.objectContaining({ kind: 'field', name: 'open', readonly: true }))
  expect(panel.events).toContainEqual(
    expect.objectContaining({ name: 'itemActivated', type: { text: 'CustomEvent<ItemActivation>' } }),
  )
})

describe('comparing snapshots', () => {
  const size = 'winnow-ui component Button size'
  const reason = 'winnow-ui/elements type CloseReason'
  const before = {
    'winnow-ui component Button': '',
    [size]: "optional 'small' | 'large' // 'small'",
    [reason]: "'escape' | 'save'",
    'winnow-ui function up': '(name: string): string',
  }
  const text = (promises) => JSON.stringify({ promises })

  test.each([
    ['a removed prop', 'breaks', { [size]: undefined }],
    ['a narrower type', 'breaks', { [size]: "optional 'small' // 'small'" }],
    ['another default', 'breaks', { [size]: "optional 'small' | 'large' // 'large'" }],
    ['a prop that becomes required', 'breaks', { [size]: "'small' | 'large' // 'small'" }],
    ['a new required prop', 'breaks', { 'winnow-ui component Button label': 'string' }],
    ['a wider result', 'breaks', { [reason]: "'escape' | 'save' | 'api'" }],
    ['a wider prop', 'additions', { [size]: "optional 'small' | 'medium' | 'large' // 'small'" }],
    ['a new optional prop', 'additions', { 'winnow-ui component Button icon': 'optional string' }],
    ['a renamed parameter', 'additions', { 'winnow-ui function up': '(from: string): string' }],
    ['a new event', 'additions', { '<select-panel> event load': 'Event' }],
  ])('%s is among the %s', (_, kind, change) => {
    const changes = compareSnapshots(text(before), text({ ...before, ...change }))
    expect(changes).toEqual({ breaks: [], additions: [], [kind]: [expect.stringContaining(Object.keys(change)[0])] })
  })
})

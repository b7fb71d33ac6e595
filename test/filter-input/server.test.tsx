import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { FilterInput, KitProvider, listSource, render, requestSettings, suggestions } from 'winnow-ui'
import { defineFilter, qualifiers } from 'winnow-ui/query'

const people = [
  { value: 'zed', label: 'Zed Abel', avatar: '/zed.png' },
  { value: 'ghopper', label: 'Grace Hopper' },
  { value: 'ada', label: 'Ada Lovelace' },
  { value: 'gone', label: 'Ada Gone', disabled: true },
]
const paths = ['src', 'docs'].map((value) => ({ value, label: value, icon: 'file-directory', description: 'Folder' }))
const filter = defineFilter({
  qualifiers: {
    is: qualifiers.is({ choices: ['pr', 'issue'] }),
    state: qualifiers.statePr(),
    status: { aliasOf: 'state' },
    old: { type: 'text', deprecated: true },
    author: qualifiers.author({ source: listSource(people) }),
    assignee: qualifiers.assignee({ source: listSource(people, { boost: ({ value }) => Number(value === 'zed') }) }),
    path: qualifiers.path({ source: listSource(paths) }),
    fork: qualifiers.fork(),
    stars: qualifiers.stars(),
    created: qualifiers.created(),
    language: qualifiers.language(),
    extension: qualifiers.extension(),
    license: qualifiers.license(),
    dueDate: { type: 'date' },
  },
})

const get = (q, app = new Hono().get('/', suggestions(filter))) => app.request(`/?${new URLSearchParams({ q })}`)
const html = async (q, app) => (await get(q, app)).text()

/** Each row as `value=its text`. */
async function rows(q, app) {
  const found = (await html(q, app)).matchAll(/data-value="([^"]*)"[^>]*>(.*?)<\/div>/g)
  const plain = (text) =>
    text
      .replace(/<[^>]*>/g, '')
      .replaceAll('&gt;', '>')
      .replaceAll('&lt;', '<')
  return [...found].map(([, value, content]) => `${plain(value)}=${plain(content)}`)
}

test.each([
  ['st', ['state:=State', 'stars:=Stars']],
  ['x -(due', ['dueDate:=Due date']],
  ['asign', ['assignee:=Assignee']],
  ['no', ['no:=Has no value']],
  ['no:as', ['assignee=Assignee']],
  ['old', []],
  ['type:', ['pr=pr', 'issue=issue']],
  ['status:', ['open=Open', 'merged=Merged', 'closed=Closed', 'draft=Draft']],
  ['state:open,Draft,', ['merged=Merged', 'closed=Closed']],
  ['state:colsed', ['closed=Closed']],
  ['author:', ['@me=@me You', 'ada=ada Ada Lovelace', 'ghopper=ghopper Grace Hopper', 'zed=zed Zed Abel']],
  ['assignee:', ['@me=@me You', 'zed=zed Zed Abel', 'ada=ada Ada Lovelace', 'ghopper=ghopper Grace Hopper']],
  ['assignee:e', ['zed=zed Zed Abel', 'ada=ada Ada Lovelace', 'ghopper=ghopper Grace Hopper']],
  ['author:ghopper', ['ghopper=ghopper Grace Hopper']],
  ['author:gho', ['ghopper=ghopper Grace Hopper']],
  ['path:', ['docs=docs', 'src=src']],
  ['fork:', ['true=Yes', 'false=No']],
  ['fork:y', ['true=Yes']],
  ['stars:', ['>10=More than 10', '<10=Less than 10', '10..100=Between 10 and 100', '100=100']],
  ['stars:1k', ['>1k=More than 1,000', '<1k=Less than 1,000', '1k..10000=Between 1,000 and 10,000', '1k=1,000']],
  ['stars:>5', ['>5=More than 5', '>=5=5 or more']],
  ['stars:5..', ['5..50=Between 5 and 50']],
  ['stars:many', []],
  ['created:', ['@today=Today', '@today-1d=Yesterday', '@today-7d=Last 7 days', '@today-30d=Last 30 days']],
  ['created:yes', ['@today-1d=Yesterday']],
  [
    'created:2026-3-4',
    ['2026-3-4=On March 4, 2026', '<2026-3-4=Before March 4, 2026', '>2026-3-4=After March 4, 2026'],
  ],
  ['created:>=2026-', ['>=2026=From 2026']],
  ['"state:', []],
  ['foo:', []],
])('%s suggests %j', async (q, expected) => {
  expect(await rows(q)).toEqual(expected)
})

test.each([
  ['language:js', 'JavaScript=JavaScript'],
  ['language:"common l', 'Common Lisp=Common Lisp'],
  ['extension:md', 'md=md Markdown'],
  ['language:typscript', 'TypeScript=TypeScript'],
  ['extension:.md', 'md=md Markdown'],
  ['extension:ts', 'ts=ts TypeScript'],
  ['extension:rs', 'rs=rs Rust'],
  ['license:mit', 'mit=MIT License'],
  ['license:cc0', 'cc0-1.0=Creative Commons Zero v1.0 Universal'],
])('%s suggests %s first', async (q, first) => {
  expect((await rows(q))[0]).toBe(first)
})

test('qualifiers are listed by name, without aliases, deprecated ones or icons that all share', async () => {
  const names = (await rows('')).map((row) => row.split('=')[1]).join()
  expect(names).toBe('Is,State,Author,Assignee,Path,Fork,Stars,Created,Language,Extension,License,Due date')
  expect(await html('state:')).toContain('octicon-git-merge')
  expect(await html('path:')).not.toContain('<svg')
  expect(await rows('language:')).toHaveLength(50)
})

test('a typo is forgiven also where the source forgives none, wherever it is in the word', async () => {
  const names = [...Array.from({ length: 200 }, (_, index) => `area-${index}`), 'regression']
  const items = names.map((name) => ({ value: name, label: name }))
  const source = {
    search: async ({ query, limit }) => ({ items: items.filter(({ label }) => label.includes(query)).slice(0, limit) }),
    lookup: async () => [],
  }
  const app = new Hono().get('/', suggestions(defineFilter({ qualifiers: { label: { type: 'lookup', source } } })))
  for (const typed of ['egression', 'tegression', 'regerssion', 'regrsesion', 'regresion', 'regressionn']) {
    expect(await rows(`label:${typed}`, app), typed).toEqual(['regression=regression'])
  }
  expect(await rows('label:zzz', app)).toEqual([])
})

test('people are sorted and found by the user name that leads their row', async () => {
  const source = listSource([
    { value: 'lee', label: 'Zoe Lee' },
    { value: 'zorro', label: 'Diego Vega' },
  ])
  const app = new Hono().get('/', suggestions(defineFilter({ qualifiers: { org: qualifiers.org({ source }) } })))
  expect(await rows('org:', app)).toEqual(['lee=lee Zoe Lee', 'zorro=zorro Diego Vega'])
  expect(await rows('org:zo', app)).toEqual(['zorro=zorro Diego Vega', 'lee=lee Zoe Lee'])
})

test('a team shows three of its members and their number', async () => {
  const avatars = ['/a.png', '/b.png', '/c.png', '/d.png']
  const source = listSource([{ value: 'core', label: 'Core', avatars, trailing: '12 members' }])
  const app = new Hono().get('/', suggestions(defineFilter({ qualifiers: { team: qualifiers.team({ source }) } })))
  expect(await rows('team:', app)).toEqual(['core=Core 12 members'])
  expect((await html('team:', app)).match(/\/\w\.png/g)).toEqual(avatars.slice(0, 3))
})

test('the route answers a fragment, and 400 with the reason past a limit', async () => {
  expect((await get('x'.repeat(4096))).headers.get('content-type')).toBe('text/fragment+html; charset=utf-8')
  for (const [q, reason] of [
    ['x'.repeat(4097), 'the limit is 4096'],
    ['('.repeat(33), 'the limit is 32 levels'],
  ]) {
    const response = await get(q)
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(reason)])
  }
})

test('the filter and the language may depend on the request', async () => {
  const app = new Hono()
  app.use(requestSettings({ messages: { query: { state: 'Tilstand', open: 'Åpen' } } }))
  app.get(
    '/',
    suggestions(async (c) => (c.req.query('q') === 'x' ? defineFilter({}) : filter)),
  )
  expect(await rows('til', app)).toEqual(['state:=Tilstand'])
  expect(await rows('state:apen', app)).toEqual(['open=Åpen'])
  expect(await rows('x', app)).toEqual([])
})

test('the server renders problems in the page’s language, and the query stays text', async () => {
  const page = await render(
    <KitProvider messages={{ query: { notAChoice: 'Ugyldig: {value}' } }}>
      <FilterInput label="Søk" filter={filter} value={'state:<script> "a\nb'} />
    </KitProvider>,
  )
  expect(page).toContain('<div>Ugyldig: &lt;script&gt;</div>')
  expect(page).toContain('value="state:&lt;script&gt; &quot;a b"')
  expect(page).not.toContain('<script>')
})

test.each([
  [{ filter: undefined }, /FilterInput: `filter` is missing/],
  [{ label: ' ' }, /FilterInput: `label` is missing/],
  [{ size: 'huge' }, /FilterInput: there is no size "huge"/],
  [{ autoUpdate: true }, /FilterInput: `autoUpdate` is the selector/],
  [{ src: 'javascript:alert(1)' }, /FilterInput: `src` is a javascript: URL/],
])('misuse such as %o names the component and the fix', async (props, message) => {
  await expect(render(<FilterInput label="Search" filter={filter} {...props} />)).rejects.toThrow(message)
})

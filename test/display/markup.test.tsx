import { expect, test } from 'vitest'
import * as kit from 'winnow-ui'

const { Avatar, AvatarStack, Banner, Counter, KitProvider, Label, render, Skeleton, TimelineItem } = kit
const textOf = async (node, locale) =>
  (await render(<KitProvider locale={locale}>{node}</KitProvider>)).replace(/<[^>]*>/g, '').trim()
const SCRIPT_URL = 'javascript:alert(1)'
const HOSTILE = '"><script>'

test.each(
  Object.entries({
    Accordion: { children: HOSTILE },
    AccordionItem: { title: HOSTILE },
    Avatar: { name: HOSTILE, src: HOSTILE },
    AvatarStack: { people: [{ name: HOSTILE }] },
    Banner: { title: HOSTILE },
    Blankslate: { title: HOSTILE },
    Breadcrumbs: { items: [{ label: HOSTILE, href: HOSTILE }] },
    Card: { title: HOSTILE, footer: HOSTILE },
    Container: { children: HOSTILE },
    Counter: { count: 1, label: HOSTILE },
    Grid: { children: [HOSTILE, HOSTILE] },
    GridItem: { children: HOSTILE },
    Label: { color: HOSTILE, children: HOSTILE },
    Pagination: { pageCount: 2, href: HOSTILE },
    Skeleton: { label: HOSTILE },
    Spinner: { label: HOSTILE },
    Stack: { children: HOSTILE },
    Timeline: { children: HOSTILE },
    TimelineItem: { children: HOSTILE },
  }),
)('%s takes defaults, merges classes, forwards attributes and keeps text as text', async (name, props) => {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the name is also the key of its defaults
  const Component = kit[name]
  const html = await render(
    <KitProvider defaults={{ [name]: { classNames: { root: 'slot' }, 'data-a': 'default' } }}>
      <Component {...props} class="own" hx-get="/more" />
    </KitProvider>,
  )
  const [root] = html.match(/^<[^>]*>/)
  expect(root).toMatch(/ class="wn-[\w-]+ slot own"/)
  expect(root).toMatch(/ data-a="default".* hx-get="\/more"/)
  expect(html).toContain('&lt;script&gt;')
  expect(html).not.toMatch(/<script| style=/)
})

test.each([
  ['Ada Lovelace', 'AL'],
  ['  jean-luc de la fontaine ', 'JF'],
  ['ada.lovelace@example.com', 'AL'],
  ['@ada', 'A'],
  ['Grace Hopper (she/her)', 'GH'],
  ['E\u0301mile Zola', 'E\u0301Z'],
  ['山田 太郎', '山'],
  ['ليلى حسن', 'ل'],
  ['👩‍🚀', '👩‍🚀'],
  ['', ''],
])('the initials of %j are %j', async (name, initials) => {
  expect(await textOf(<Avatar name={name} />)).toBe(initials)
})

test('an avatar leaves out a picture that would run code', async () => {
  expect(await render(<Avatar name="Ada" src={SCRIPT_URL} />)).not.toContain('<img')
})

test('a stack names who is in it and counts the rest', async () => {
  const people = ['Ada', 'Grace', 'Alan'].map((name) => ({ name }))
  expect(await render(<AvatarStack people={people} />)).toContain('aria-label="Ada, Grace, and Alan"')
  expect(await render(<AvatarStack people={people} max={2} />)).toContain('aria-label="Ada, Grace, and 1 other"')
  expect(await textOf(<AvatarStack people={people} max={1} total={1201} />)).toBe('A+1,200')
  expect(await render(<AvatarStack people={[]} />)).toBe('')
})

test('a counter follows the locale, its limit and `hideIfZero`', async () => {
  expect(await textOf(<Counter count={1204n} />, 'de')).toBe('1.204')
  expect(await textOf(<Counter count={12000} compact />, 'ja')).toBe('1.2万')
  expect(await textOf(<Counter count={99} limit={99} />)).toBe('99')
  expect(await textOf(<Counter count={100} limit={99} label="unread" />)).toBe('99+ unread')
  expect(await textOf(<Counter count={0} />)).toBe('0')
  expect(await render(<Counter count={0} hideIfZero />)).toBe('')
})

test('a banner tells its kind by role and by name, not by colour alone', async () => {
  expect(await render(<Banner variant="critical" />)).toMatch(/^<div role="alert".*aria-label="Error"/)
  expect(await render(<Banner variant="success" />)).toMatch(/^<div role="status".*aria-label="Success"/)
  expect(await render(<Banner role="note" />)).toMatch(/^<div role="note"/)
})

test('a time follows the locale and the zone, and a bare day stays that day', async () => {
  const timeFormat = { timeZone: 'America/Los_Angeles' }
  expect(await textOf(<TimelineItem time="2026-03-02T01:00:00Z" />, 'de')).toBe('02.03.2026')
  expect(await textOf(<TimelineItem time="2026-03-02T01:00:00Z" timeFormat={timeFormat} />)).toBe('Mar 1, 2026')
  expect(await textOf(<TimelineItem time="2026-03-02" timeFormat={timeFormat} />)).toBe('Mar 2, 2026')
})

test.each([
  [<Counter count={Number.NaN} />, 'Counter: `count` is NaN'],
  [<Skeleton lines={1e9} />, 'Skeleton: `lines`'],
  [<TimelineItem time="soon" />, 'TimelineItem: `time` is "soon"'],
  [<Avatar name="Ada" size={21} />, 'Avatar: there is no size 21'],
  [<Avatar />, 'Avatar: `name` is missing'],
  [<Banner variant="error" />, 'Banner: there is no variant "error"'],
  [<Label href={SCRIPT_URL} />, 'Label: `href`'],
])('misuse %# names its cause', async (node, message) => {
  await expect(render(node)).rejects.toThrow(message)
})

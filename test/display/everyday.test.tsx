import { expect, test } from 'vitest'
import * as kit from 'winnow-ui'
import { z } from 'zod'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

const { Avatar, Breadcrumbs, Button, Counter, DateInput, Dialog, Field, Kbd, Label, Octicon, Select } = kit
const { Spinner, Stack, Textarea, TimelineItem, formBuilder, render } = kit

async function open(node, html = {}) {
  const app = createApp({ html }).get('/', (c) => c.render(node))
  return visit(await listen(app))
}

test('a null from a database counts as a prop that was left out', async () => {
  const page = (absent) => (
    <>
      <TimelineItem time={absent} />
      <Button href={absent}>a</Button>
      <Label href={absent}>a</Label>
      <Breadcrumbs items={[{ label: 'a', href: absent }]} />
      <Counter count={5} limit={absent} />
      <Dialog id="a" title="a" src={absent} />
      <Select value={absent} options={['a', 'null']} />
    </>
  )
  expect(await render(page(null))).toBe(await render(page(undefined)))
})

test('initials stay two letters where a capital is longer', async () => {
  expect(await render(<Avatar name="ﬁona ßen" />)).toContain('>FS<')
})

test('an icon takes a root class like any other component', async () => {
  const html = await render(<Octicon icon="x" class="a" classNames={{ root: 'b' }} />)
  expect(html).toContain('class="octicon octicon-x b a"')
  expect(html).not.toContain('classNames')
})

test.each(['Button', 'IconButton', 'Kbd', 'ErrorSummary', 'Card', 'Accordion'])(
  '%s takes a locale, a theme and a mode as props',
  async (name) => {
    const Component = { ...kit }[name]
    const own = { IconButton: { icon: 'x', label: 'a' }, ErrorSummary: { errors: [{ message: 'a' }] } }[name]
    const html = await render(<Component {...own} locale="ar" theme="dark" mode="mobile" />)
    expect(html).toMatch(/lang="ar" dir="rtl" data-color-mode="dark".* data-wn-mode="mobile"/)
    expect(html).not.toMatch(/ (locale|theme|mode)=/)
  },
)

test('forms with the same fields have different ids, and the same ones when rendered again', async () => {
  const idsOf = async (props) => {
    const f = formBuilder(z.object({ name: z.string() }))
    const html = await render(
      <f.Form {...props}>
        <f.TextInput name="name" label="Name" hint="Short" />
        <f.RadioGroup name="kind" label="Kind" options={['a']} />
      </f.Form>,
    )
    return html.match(/ id="[^"]*"/g)
  }
  const forms = [{}, { id: 'new' }, { action: '/labels/7' }, { 'hx-post': '/labels/8' }]
  const ids = (await Promise.all(forms.map(idsOf))).flat()
  expect(new Set(ids).size).toBe(ids.length)
  expect(await idsOf({ action: '/labels/7?next=2' })).toEqual(await idsOf({ action: '/labels/7' }))
})

test('a date field shows dates as JSON and SQL write them', async () => {
  const cases = [
    [{ value: '2026-03-01 10:00:00' }, '2026-03-01'],
    [{ value: '2026-03-01T23:30:00+02:00' }, '2026-03-01'],
    [{ value: '2026-03-01', type: 'month' }, '2026-03'],
    [{ value: '2026-03-01', type: 'datetime-local' }, '2026-03-01T00:00'],
    [{ value: '2026-03-01 10:20:30.123456+02', type: 'datetime-local' }, '2026-03-01T10:20'],
    [{ value: new Date('2026-03-01T10:20:30Z'), type: 'datetime-local', step: 1 }, '2026-03-01T10:20:30'],
    [{ value: '10:20:30', type: 'time' }, '10:20:30'],
  ]
  const page = await open(cases.map(([props]) => <DateInput {...props} />))
  const shown = await page.$$eval('input', (inputs) => inputs.map(({ value }) => value))
  expect(shown).toEqual(cases.map(([, value]) => value))
})

test('labels, counters, keys and spinners keep their size in a Stack', async () => {
  const parts = [<Label>a</Label>, <Counter count={1} />, <Kbd>a</Kbd>, <Spinner />, <Avatar name="a" size={96} />]
  const page = await open([<div>{parts}</div>, <Stack>{parts}</Stack>, <Stack direction="row">{parts}</Stack>])
  const [inText, ...inStacks] = await page.$$eval('main > div', (boxes) =>
    boxes.map((box) => [...box.children].map((part) => [part.offsetWidth, part.offsetHeight])),
  )
  expect(inStacks).toEqual([inText, inText])
})

test('in a right-to-left page, an English error or name keeps its punctuation at its end', async () => {
  const page = await open(
    <>
      <Breadcrumbs items={[{ label: 'C++' }]} />
      <Field label="الاسم" error="Too short!">
        <Textarea />
      </Field>
    </>,
    { dir: 'rtl' },
  )
  const inOrder = await page.$$eval('.wn-breadcrumbs-link, .wn-field-error div div', (elements) =>
    elements.map(({ firstChild: text }) => {
      const leftOf = (at) => {
        const range = new Range()
        range.setStart(text, at)
        range.setEnd(text, at + 1)
        return range.getBoundingClientRect().left
      }
      return leftOf(0) < leftOf(text.length - 1)
    }),
  )
  expect(inOrder).toEqual([true, true])
})

test('the class wn-page gives a page’s own text the font of the components', async () => {
  const page = await open(
    <div class="wn-page">
      <p>a</p>
      <Button>a</Button>
    </div>,
  )
  const [text, button] = await page.$$eval('p, button', (all) => all.map((each) => getComputedStyle(each).fontFamily))
  expect(text).toBe(button)
})

test('a see-through component with a theme of its own stays readable on a page of another', async () => {
  const { Accordion, AccordionItem, AvatarStack, Banner, ErrorSummary, Pagination, Timeline } = kit
  const page = await open(
    <>
      <Banner theme="dark">Saved</Banner>
      <Accordion theme="dark">
        <AccordionItem title="Help" />
      </Accordion>
      <ErrorSummary theme="dark" errors={[{ message: 'Too short' }]} />
      <Pagination theme="dark" pageCount={30} />
      <Breadcrumbs theme="dark" items={[{ label: 'Issues' }]} />
      <Timeline theme="dark">
        <TimelineItem>Opened</TimelineItem>
      </Timeline>
      <Counter theme="dark" count={120} />
      <Kbd theme="dark" keys="g i" />
      <AvatarStack theme="dark" people={[{ name: 'Ada' }]} total={120} />
      <Button theme="dark" variant="invisible">
        More
      </Button>
    </>,
  )
  expect(await axeViolations(page)).toEqual([])
  const boxes = await page.$$eval('wn-scope', (scopes) => scopes.map((scope) => scope.offsetHeight > 0))
  expect(boxes).toEqual(Array(10).fill(true))
})

test('in mobile mode a control with a short label is still 44 px each way', async () => {
  const { Checkbox, ErrorSummary, Toast } = kit
  const page = await open(
    <Stack align="start">
      <Button size="small">1</Button>
      <Checkbox label="S" />
      <ErrorSummary errors={[{ message: '!', for: 'a' }]} />
      <Toast>Saved</Toast>
    </Stack>,
    { 'data-wn-mode': 'mobile' },
  )
  const sides = await page.$$eval('a:visible, button:visible, label:visible', (all) =>
    all.map((each) => Math.min(44, each.offsetWidth, each.offsetHeight)),
  )
  expect(sides).toEqual([44, 44, 44, 44])
})

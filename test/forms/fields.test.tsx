import { expect, test } from 'vitest'
import {
  Button,
  Checkbox,
  CheckboxGroup,
  DateInput,
  Field,
  FieldRow,
  RadioGroup,
  render,
  Select,
  Switch,
  Textarea,
  TextInput,
} from 'winnow-ui'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

async function show(node, options?) {
  const app = createApp()
  app.get('/', (c) => c.render(node))
  return visit(await listen(app), options)
}

const description = (control) =>
  control.evaluate((element) => element.ariaDescribedByElements.map((part) => part.textContent).join(' | '))

const Late = async ({ children }) => {
  await Promise.resolve()
  return children
}

test('each kind of control gets the label, hint, error and requirement of its Field', async () => {
  const controls = {
    Text: <TextInput name="a" />,
    'Own id': <TextInput id="mine" />,
    Wrapped: (
      <Late>
        <div>
          <TextInput name="a" />
        </div>
      </Late>
    ),
    Area: <Textarea name="b" />,
    List: <Select name="c" options={['x']} />,
    Day: <DateInput name="d" />,
    Tick: <Checkbox name="e" />,
    Toggle: <Switch name="f" />,
    Custom: (attributes) => <input type="file" {...attributes} />,
    Radios: <RadioGroup name="g" options={['x', 'y']} />,
  }
  const page = await show(
    Object.entries(controls).map(([label, control]) => (
      <Field label={label} hint={`${label} hint`} error="<b>Wrong</b>" required>
        {control}
      </Field>
    )),
  )
  for (const label of Object.keys(controls)) {
    const control = page.getByLabel(label, { exact: true })
    expect(await description(control), label).toBe(`Error: <b>Wrong</b> | ${label} hint`)
    expect(await control.getAttribute('aria-invalid'), label).toBe('true')
    expect(await control.evaluate((element) => element.matches(':required, :has(:required)')), label).toBe(true)
  }
  expect(await axeViolations(page)).toEqual([])
})

test('forms that share field names share no ids', async () => {
  const row = (n) => (
    <form>
      <Field label={`Name ${n}`}>
        <TextInput name="name" value={n} />
      </Field>
      <Checkbox name="on" label={`On ${n}`} hint={`Hint ${n}`} />
      <RadioGroup name="r" label="R" options={['x']} />
    </form>
  )
  const page = await show([row(1), row(2)])
  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id))
  expect(new Set(ids).size).toBe(ids.length)
  expect(await page.getByLabel('Name 2').inputValue()).toBe('2')
  expect(await description(page.getByLabel('On 2'))).toBe('Hint 2')
})

test('in a FieldRow a long label or error moves no neighbour, and fields wrap on a phone', async () => {
  const long = 'A sentence that goes on for long enough to need several lines. '.repeat(3)
  const page = await show(
    <FieldRow>
      <Field label="A" error={long}>
        <TextInput id="a" />
      </Field>
      <Field label={long}>
        <Select id="b" options={['x']} />
      </Field>
      <Field label="C" hideLabel hint="Hint">
        <DateInput id="c" />
      </Field>
      <Button id="d">Go</Button>
    </FieldRow>,
  )
  const tops = () =>
    page
      .locator('#a, #b, #c, #d')
      .evaluateAll((all) => new Set(all.map((each) => each.getBoundingClientRect().top)).size)
  expect(await tops()).toBe(1)
  await page.setViewportSize({ width: 320, height: 640 })
  expect(await tops()).toBe(4)
})

test('without scripts the controls work by keyboard and submit what they show', async () => {
  const page = await show(
    <form>
      <Switch name="switch" label="Switch" />
      <RadioGroup
        name="radio"
        label="Radio"
        value={1}
        options={[{ value: 1 }, { value: 2, disabled: true }, { value: 3 }]}
      />
      <CheckboxGroup name="boxes" label="Boxes" value={['b']} options={['a', 'b']} />
      <Textarea name="text" value={'\n</textarea>&amp;'} />
      <Select name="select" value={0} options={['x', { value: 0, label: 'Zero', group: 'Numbers' }]} />
      <Select name="children" value="b">
        <optgroup label="G">
          <option>a</option>
          <option>b</option>
        </optgroup>
      </Select>
      <DateInput name="day" value={new Date('2026-03-01T23:30Z')} />
      <DateInput name="moment" type="datetime-local" value="2026-03-01T23:30:00.000Z" />
      <Button type="submit">Send</Button>
    </form>,
    { javaScriptEnabled: false },
  )
  for (const key of ['Tab', 'Space', 'Tab', 'ArrowDown', 'Tab', 'Space']) await page.keyboard.press(key)
  expect(await page.getByRole('switch', { name: 'Switch' }).isChecked()).toBe(true)
  await page.getByRole('button').press('Enter')
  await page.waitForURL(/\?/)
  expect([...new URL(page.url()).searchParams].map((pair) => pair.join('='))).toEqual([
    'switch=on',
    'radio=3',
    'boxes=a',
    'boxes=b',
    'text=\r\n</textarea>&amp;',
    'select=0',
    'children=b',
    'day=2026-03-01',
    'moment=2026-03-01T23:30',
  ])
})

test('misuse is named', async () => {
  await expect(
    render(
      <Field label="">
        <TextInput />
      </Field>,
    ),
  ).rejects.toThrow('Field: `label`')
  await expect(render(<DateInput value={new Date('no')} />)).rejects.toThrow('DateInput: it was given an invalid Date')
  await expect(render(<RadioGroup options={[]} />)).rejects.toThrow('RadioGroup: `name`')
})

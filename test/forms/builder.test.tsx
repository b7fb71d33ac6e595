import * as v from 'valibot'
import { expect, test } from 'vitest'
import { Button, formBuilder, KitProvider, listSource, render, validateForm } from 'winnow-ui'
import { z } from 'zod'
import { axeViolations, visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

const zod = z.strictObject({
  title: z.string().min(5, 'Too short'),
  labels: z.array(z.string()).min(2, 'Pick two'),
  body: z.string(),
  size: z.enum(['s', 'l'], 'Choose a size'),
  due: z.iso.date().optional(),
  teams: z.array(z.string()),
  region: z.string().optional(),
  notify: z.boolean(),
})
const valibot = v.strictObject({
  title: v.pipe(v.string(), v.minLength(5, 'Too short')),
  labels: v.pipe(v.array(v.string()), v.minLength(2, 'Pick two')),
  body: v.string(),
  size: v.picklist(['s', 'l'], 'Choose a size'),
  due: v.optional(v.pipe(v.string(), v.isoDate())),
  teams: v.array(v.string()),
  region: v.optional(v.string()),
  notify: v.boolean(),
})
const labels = listSource(['bug', 'docs', 'help'].map((value) => ({ value, label: value.toUpperCase() })))

function appFor(schema, htmx) {
  const view = (state) => {
    const f = formBuilder(schema, state)
    return (
      <f.Form hx-post="/" hx-swap="outerHTML">
        <f.TextInput name="title" label="Title" />
        <f.SelectPanel
          name="labels"
          label="Labels"
          selectVariant="multiple"
          source={labels}
          fetchStrategy="local"
          roundTrip
        />
        <f.Textarea name="body" label="Body" />
        <f.RadioGroup name="size" label="Size" options={['s', 'l']} />
        <f.DateInput name="due" label="Due" />
        <f.CheckboxGroup name="teams" label="Teams" options={['red', 'blue']} value={['red']} />
        <f.Select name="region" label="Region" placeholder="None" options={['eu', 'us']} />
        <f.Switch name="notify" label="Notify" checked />
        <Button type="submit">Send</Button>
      </f.Form>
    )
  }
  const app = createApp({ htmx })
  app.get('/', (c) => c.render(view({ values: { labels: ['bug'] } })))
  app.post('/', async (c) => {
    const result = await validateForm(schema, await c.req.formData())
    const node = result.issues ? view(result) : <output>{JSON.stringify(result.data)}</output>
    c.status(result.issues ? 422 : 200)
    return htmx ? c.html(node) : c.render(node)
  })
  return app
}

const focused = (page) => page.locator(':focus').getAttribute('id')

test.each([
  ['Zod, without scripts', zod, false],
  ['Valibot, with htmx', valibot, true],
])('%s: a refused form comes back filled in, under a summary that leads to its fields', async (_, schema, scripts) => {
  const page = await visit(await listen(appFor(schema, scripts)), { javaScriptEnabled: scripts })
  if (scripts) await page.locator('form[data-htmx-powered]').waitFor()
  await page.getByLabel('Title').fill('"<&')
  await page.getByLabel('Body').fill('\nمرحبا\n')
  await page.getByLabel('Due').fill('2026-03-01')
  await page.getByLabel('Region').selectOption('us')
  await page.getByLabel('red', { exact: true }).uncheck()
  await page.getByLabel('Notify').uncheck()
  await page.getByRole('button', { name: 'Send' }).click()

  const summary = page.locator('.wn-error-summary:focus')
  expect(await summary.getByRole('heading').textContent()).toBe('There are 3 problems')
  expect(await summary.getByRole('link').allTextContents()).toEqual([
    'Title: Too short',
    'Labels: Pick two',
    'Size: Choose a size',
  ])
  if (scripts) expect(await axeViolations(page)).toEqual([])

  await page.getByRole('link', { name: 'Title' }).click()
  expect(await focused(page)).toBe('field-title')
  await page.keyboard.press('End')
  await page.keyboard.type('>!')
  await page.getByRole('link', { name: 'Size' }).click()
  await page.keyboard.press('Space')
  await page.getByRole('link', { name: 'Labels' }).click()
  expect(await page.locator(':focus').getAttribute('aria-describedby')).toBe('field-labels-error')
  await page.keyboard.press('Enter')
  await page.getByRole('dialog').getByText('HELP').click()
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Send' }).click()
  expect(JSON.parse(await page.locator('output').textContent())).toEqual({
    title: '"<&>!',
    labels: ['bug', 'help'],
    body: '\nمرحبا\n',
    size: 's',
    due: '2026-03-01',
    teams: [],
    region: 'us',
    notify: false,
  })
})

test("a panel's search without scripts saves nothing and shows no errors", async () => {
  const valid = 'title=Hello&_panel=labels&labels=bug&labels=docs&body=&size=s&_query:labels=he'
  const post = async (body) =>
    (await appFor(zod, false).request('/', { method: 'POST', body: new URLSearchParams(body) })).text()
  const searched = await post(`${valid}&_search=labels`)
  expect(searched).toContain('value="Hello"')
  expect(searched).not.toMatch(/<output|wn-error-summary/)
  expect(await post(valid)).toContain('<output')
})

test('a record fills the form, and a control keeps its default where the record is silent', async () => {
  const values = {
    n: 0,
    on: false,
    yes: true,
    at: new Date('2026-03-01T10:00Z'),
    a: { b: 'deep' },
    rows: [{ x: 'first' }],
    tags: ['p', 'q'],
  }
  const f = formBuilder(z.any(), { values, id: 'edit' })
  expect(await render(<f.TextInput name="n" label="N" value="9" />)).toMatch(/value="0".* id="edit-n"/)
  expect(await render(<f.TextInput name="other" label="O" value="9" />)).toContain('value="9"')
  expect(await render(<f.Checkbox name="on" label="On" checked />)).not.toContain('checked')
  expect(await render(<f.Checkbox name="yes" label="Yes" value="1" />)).toContain('checked')
  expect(await render(<f.DateInput name="at" label="At" />)).toContain('value="2026-03-01"')
  expect(await render(<f.Hidden name="a.b" />)).toContain('value="deep"')
  expect([f.value('rows.0.x'), f.value('tags.1'), f.values('tags'), f.value('toString')]).toEqual([
    'first',
    'q',
    ['p', 'q'],
    undefined,
  ])
})

test('a password is not sent back', async () => {
  const f = formBuilder(z.any(), { values: new URLSearchParams('secret=hunter2') })
  expect(await render(<f.TextInput name="secret" type="password" label="Password" />)).not.toContain('hunter2')
})

test("the summary loses no issue, takes a validator's own, and speaks the page's language", async () => {
  const schema = v.object({ tags: v.array(v.pipe(v.string(), v.nonEmpty('Empty tag'))), token: v.string('Expired') })
  const values = { tags: ['a', ''], token: 1 }
  const { issues } = await schema['~standard'].validate(values)
  const f = formBuilder(schema, { values, issues: [...issues, { message: 'Try later' }] })
  const html = await render(
    <KitProvider messages={{ forms: { errorSummary: { other: '{count} Fehler' } } }}>
      <f.Form>
        <f.Field name="tags" label={<b>Tags</b>}>
          {(attributes) => <input {...attributes} />}
        </f.Field>
        <f.Hidden name="token" />
      </f.Form>
    </KitProvider>,
  )
  expect(html).toContain('3 Fehler')
  expect(html).toContain('<li>token: Expired</li><li>Try later</li><li><a href="#field-Tags">Tags: Empty tag</a></li>')
})

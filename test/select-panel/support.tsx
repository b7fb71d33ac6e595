import { expect } from 'vitest'
import { fragment, listSource, SelectPanel } from 'winnow-ui'
import { newPage } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

export const itemsOf = (...labels) => labels.map((label) => ({ value: label.toLowerCase(), label }))
export const numbered = (count) => Array.from({ length: count }, (_, at) => ({ value: `${at}`, label: `Row ${at}` }))
export const fruits = itemsOf('Apple', 'Apricot', 'Banana', 'Cherry', 'Date')
export const fruitSource = listSource(fruits)

/** A multiple panel of fruits. It is remote when given `src`, and local otherwise. */
export const Fruits = (props) => (
  <SelectPanel name="fruit" title="Fruit" selectVariant="multiple" items={props.src ? undefined : fruits} {...props} />
)

export const Form = ({ children, ...attributes }) => (
  <form method="post" action="/echo" {...attributes}>
    {children}
    <button type="submit">Send</button>
  </form>
)

/** Serves `content` at / beside /fruits and /echo. `routes` adds to the app, and `css` to the page. */
export async function serve(content, { routes = () => {}, css = '', head = null, ...options } = {}) {
  const links = (
    <>
      <link rel="stylesheet" href="/page.css" />
      {head}
    </>
  )
  const app = createApp({ ...options, head: links })
  routes(app)
  app.get('/page.css', (c) => c.body(css, 200, { 'Content-Type': 'text/css' }))
  app.get('/fruits', fragment(fruitSource))
  app.get('/', (c) => c.render(typeof content === 'function' ? content(c) : content))
  app.post('/echo', async (c) => c.render(<pre>{JSON.stringify([...(await c.req.formData())])}</pre>))
  return listen(app)
}

/** The ways in which a test looks at a page with one panel. */
export function drive(page) {
  const panel = page.locator('select-panel').first()
  const options = page.getByRole('option')
  const self = {
    page,
    panel,
    options,
    button: panel.getByRole('button').first(),
    dialog: panel.getByRole('dialog'),
    filter: page.getByRole('combobox'),
    option: (name) => page.getByRole('option', { name, exact: true }),
    labels: () => options.locator('.wn-item-label').allTextContents(),
    ticked: () => page.getByRole('option', { selected: true }).locator('.wn-item-label').allTextContents(),
    shows: (labels) => expect.poll(self.labels).toEqual(labels),
    says: (text) => expect.poll(() => panel.innerText()).toContain(text),
    values: () => panel.evaluate((element) => element.values),
    isOpen: () => panel.evaluate((element) => element.querySelector('dialog').matches(':modal')),
    hasFocus: (locator) => locator.evaluate((element) => element === document.activeElement),
    active: () =>
      page.evaluate(
        () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.textContent,
      ),
    fields: () => page.evaluate(() => [...new FormData(document.forms[0])]),
    async open() {
      await self.button.click()
      await options.first().waitFor()
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key)
    },
    /** Submits, and gives the fields that the server got. */
    async send() {
      await page.getByRole('button', { name: 'Send' }).click()
      return JSON.parse(await page.locator('pre').textContent())
    },
    /** Starts noting events of these types, and gives a function that reads them. */
    async record(...types) {
      await page.evaluate((types) => {
        window.heard = []
        for (const type of types) {
          document.addEventListener(type, ({ detail }) =>
            window.heard.push(
              [type, detail?.reason ?? detail?.value, detail?.checked].filter((each) => each !== undefined).join(' '),
            ),
          )
        }
      }, types)
      return () => page.evaluate(() => window.heard)
    },
  }
  return self
}

export async function show(content, { browser, ...options } = {}) {
  const origin = await serve(content, options)
  const page = await newPage(browser)
  await page.goto(origin)
  return { ...drive(page), origin }
}

export const picks = (...values) => [['_panel', 'fruit'], ...values.map((value) => ['fruit', value])]

/** Opens the panel, clicks these rows and closes it. */
export async function tick(ui, ...labels) {
  await ui.open()
  for (const label of labels) await ui.option(label).click()
  await ui.press('Escape')
}

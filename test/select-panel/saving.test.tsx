import { expect, test } from 'vitest'
import { readSelection } from 'winnow-ui'
import { using } from './libraries.js'
import { Form, Fruits, show, tick } from './support.js'

test.each(['htmx 4', 'htmx 2'])(
  'in a form that %s saves on change, typing asks nothing and each tick asks once',
  async (library) => {
    const bodies = []
    const routes = (app) => app.post('/save', async (c) => bodies.push(await c.req.text()) && c.body(null, 204))
    const ui = await show(
      <Form hx-post="/save" hx-trigger="change, input">
        <Fruits />
      </Form>,
      using(library, routes),
    )
    await ui.open()
    await ui.page.keyboard.type('ap')
    await ui.press('Tab', 'Shift+Tab')
    await ui.option('Apricot').click()
    await expect.poll(() => bodies).toEqual(['_panel=fruit&fruit=apricot'])
  },
)

test.each([
  ['htmx 4', 'change', (c) => c.html('<p>Broken</p>', 500)],
  ['htmx 4', 'close', (c) => c.env.incoming.socket.destroy() && c.body(null)],
  ['htmx 2', 'close', (c) => c.html('<p>Broken</p>', 500)],
])('with %s saving on %s, a failed save is shown, loses nothing and can be retried', async (library, saveOn, fail) => {
  const saved = []
  let fails = true
  const routes = (app) =>
    app.post('/save', async (c) => {
      if (fails) return fail(c)
      saved.push(await readSelection(await c.req.formData(), 'fruit'))
      return c.html('Saved')
    })
  const ui = await show(
    <>
      <Fruits hx-post="/save" hx-target="#out" saveOn={saveOn} />
      <p id="out" />
    </>,
    using(library, routes),
  )
  await tick(ui, ...(saveOn === 'close' ? ['Date', 'Apple'] : ['Date']))
  await ui.says('could not be saved')
  expect(await ui.page.locator('#out').innerHTML()).toBe('')
  fails = false
  await ui.page.getByRole('button', { name: 'Retry' }).click()
  await ui.page.getByText('Saved', { exact: true }).waitFor()
  await expect.poll(() => ui.panel.innerText()).not.toContain('could not be saved')
  expect(saved).toEqual([saveOn === 'close' ? ['date', 'apple'] : ['date']])
})

test.each(['htmx 4', 'htmx 2'])(
  'with %s a save that is redirected to a login page has failed, and one redirected back has not',
  async (library) => {
    let target = '/login'
    const routes = (app) => app.post('/save', (c) => c.redirect(target, 303)).get('/login', (c) => c.html('Sign in'))
    const ui = await show(<Fruits hx-post="/save" />, using(library, routes))
    await tick(ui, 'Date')
    await ui.says('could not be saved')
    target = '/?saved'
    await ui.page.getByRole('button', { name: 'Retry' }).click()
    await expect.poll(() => ui.panel.innerText()).not.toContain('could not be saved')
  },
)

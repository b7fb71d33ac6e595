import { expect, test } from 'vitest'
import { Item, SelectPanel } from 'winnow-ui'
import { Form, Fruits, fruits, numbered, picks, show } from './support.js'

test('rows of a panel that picks nothing are links or actions', async () => {
  const ui = await show(
    <SelectPanel title="Go" selectVariant="none">
      <Item>Print</Item>
      <Item href="/?next">Next</Item>
    </SelectPanel>,
  )
  const heard = await ui.record('itemActivated', 'change')
  await ui.open()
  await ui.option('Print').click()
  expect([await heard(), await ui.values(), await ui.isOpen()]).toEqual([['itemActivated Print false'], [], false])
  await ui.open()
  await ui.press('End', 'Enter')
  await ui.page.waitForURL('**/?next')
})

test('the element has Primer’s methods and events', async () => {
  const ui = await show(
    <Form>
      <Fruits items={fruits.map((item) => ({ ...item, id: `id-${item.value}` }))} />
    </Form>,
  )
  const heard = await ui.record('dialog:open', 'beforeItemActivated', 'itemActivated', 'change', 'panelClosed')
  const seen = await ui.panel.evaluate((panel) => {
    const [apple, date] = [panel.getItemById('id-apple'), panel.getItemById('id-date')]
    const seen = { count: panel.items.length, missing: panel.getItemById('x'), wasOpen: panel.open }
    panel.checkItem(date)
    panel.checkItem(apple)
    panel.uncheckItem(date)
    panel.disableItem(apple)
    panel.disableItem(date)
    panel.enableItem(date)
    panel.filterFn = (item, query) => item.textContent.endsWith(query)
    panel.addEventListener('beforeItemActivated', (event) => event.detail.value === 'banana' && event.preventDefault())
    panel.show()
    return {
      ...seen,
      open: panel.open,
      selected: panel.selectedItems,
      checked: [apple, date].map((item) => panel.isItemChecked(item)),
      disabled: [apple, date].map((item) => panel.isItemDisabled(item)),
    }
  })
  expect(seen).toEqual({
    count: 5,
    missing: null,
    wasOpen: false,
    open: true,
    selected: [{ label: 'Apple', value: 'apple', inputName: 'fruit' }],
    checked: [true, false],
    disabled: [true, false],
  })
  await ui.option('Banana').click()
  await ui.filter.fill('e')
  await ui.option('Date').click()
  expect(
    await ui.panel.evaluate((panel) => [
      panel.visibleItems.map((item) => item.textContent),
      panel.isItemHidden(panel.items[2]),
    ]),
  ).toEqual([['Apple', 'Date'], true])
  await ui.panel.evaluate((panel) => {
    panel.hide()
    panel.values = ['cherry', 'apple']
  })
  expect([await ui.fields(), await ui.button.innerText()]).toEqual([picks('cherry', 'apple'), 'Fruit: Cherry, Apple'])
  expect(await heard()).toEqual([
    'dialog:open',
    'beforeItemActivated banana true',
    'beforeItemActivated date true',
    'itemActivated date true',
    'change',
    'panelClosed api',
  ])
})

test('of 20,000 local rows a window is displayed, which grows on scroll', async () => {
  const ui = await show(<Fruits items={numbered(20_000)} />)
  await ui.panel.evaluate((panel) => panel.show())
  const shown = ui.page.locator('[role=option]')
  expect(await shown.count()).toBe(50)
  await ui.page.locator('[role=listbox]').evaluate((list) => list.scrollTo(0, list.scrollHeight))
  await expect.poll(() => shown.count()).toBe(100)
  await ui.page.keyboard.insertText('19999')
  expect(await shown.allTextContents()).toEqual(['Row 19999'])
})

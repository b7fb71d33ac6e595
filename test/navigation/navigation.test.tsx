import { expect, test } from 'vitest'
import { Accordion, AccordionItem, Breadcrumbs, Pagination, render } from 'winnow-ui'
import { visit } from '../support/browser.js'
import { createApp, listen } from '../support/server.js'

const hrefsIn = async (node) =>
  [...(await render(node)).matchAll(/ href="(.*?)"/g)].map(([, href]) => href.replaceAll('&amp;', '&'))

async function numbers(page, pageCount) {
  const html = await render(<Pagination page={page} pageCount={pageCount} />)
  return [...html.matchAll(/<([^>]*)>(\d+|…)</g)]
    .map(([, tag, text]) => (tag.includes('aria-current') ? `[${text}]` : text))
    .join(' ')
}

test.each([
  [1, 2, '[1] 2'],
  [4, 7, '1 2 3 [4] 5 6 7'],
  [4, 8, '1 2 3 [4] 5 … 8'],
  [5, 8, '1 … 4 [5] 6 7 8'],
  [10, 20, '1 … 9 [10] 11 … 20'],
  [99, 20, '1 … 16 17 18 19 [20]'],
  [-1, 3, '[1] 2 3'],
  [Number.NaN, 2.2, '[1] 2 3'],
  [1, 1, ''],
  [1, 0, ''],
])('page %d of %d shows %j', async (page, pageCount, shown) => {
  expect(await numbers(page, pageCount)).toBe(shown)
})

test('page links keep the rest of the URL', async () => {
  expect(await hrefsIn(<Pagination pageCount={2} href="/a?q=x%26y&p=9#list" param="p" />)).toEqual([
    '/a?q=x%26y&p=1#list',
    '/a?q=x%26y&p=2#list',
    '/a?q=x%26y&p=2#list',
  ])
  expect(await hrefsIn(<Pagination page={2} pageCount={2} href={(page) => `/p/${page}`} />)).toEqual([
    '/p/1',
    '/p/1',
    '/p/2',
  ])
})

test('by cursor there is a link only where there is a page', async () => {
  const html = await render(<Pagination next="?after=7" linkAttributes={(href) => ({ 'hx-get': href })} />)
  expect(html.match(/<a [^>]*>/g)).toEqual([
    '<a role="link" aria-disabled="true" class="wn-pagination-link">',
    '<a hx-get="?after=7" rel="next" href="?after=7" class="wn-pagination-link">',
  ])
  expect(await render(<Pagination previous={null} />)).toBe('')
})

test('links that would run code, and endless page counts, are refused', async () => {
  await expect(render(<Pagination next="javascript:alert(1)" />)).rejects.toThrow('Pagination: `href`')
  await expect(render(<Breadcrumbs items={[{ label: 'a', href: ' JavaScript:1' }]} />)).rejects.toThrow(
    'Breadcrumbs: `href`',
  )
  await expect(render(<Pagination pageCount={Infinity} />)).rejects.toThrow('`pageCount` is Infinity')
})

test('without scripts a person pages through a list, also on a phone', async () => {
  const app = createApp().get('/', (c) =>
    c.render(
      <>
        <Breadcrumbs items={[{ label: 'Home', href: '/' }, { label: 'Issues' }]} />
        <Pagination page={Number(c.req.query('page'))} pageCount={30} href={c.req.url} />
      </>,
    ),
  )
  const page = await visit(`${await listen(app)}/?q=bug`, { javaScriptEnabled: false })
  await page.getByRole('link', { name: 'Page 30' }).click()
  await page.waitForURL('**/?q=bug&page=30')
  expect(await page.locator('[aria-current="page"]').allTextContents()).toEqual(['Issues', '30'])
  expect(await page.getByRole('link', { name: 'Next' }).isDisabled()).toBe(true)

  await page.setViewportSize({ width: 320, height: 640 })
  await page.getByRole('link', { name: 'Previous' }).press('Enter')
  await page.getByText('Page 29 of 30').waitFor()
  expect((await page.getByRole('navigation', { name: 'Pagination' }).boundingBox()).height).toBe(44)
})

test('a named accordion keeps one item open, and leaves one inside it alone', async () => {
  const content = (
    <Accordion name="faq">
      <AccordionItem title="First" open>
        One
      </AccordionItem>
      <AccordionItem title="Second">
        <Accordion>
          <AccordionItem title="Third">Three</AccordionItem>
          <AccordionItem title="Fourth">Four</AccordionItem>
        </Accordion>
      </AccordionItem>
    </Accordion>
  )
  const page = await visit(await listen(createApp().get('/', (c) => c.render(content))), { javaScriptEnabled: false })
  for (const key of ['Tab', 'Tab', 'Enter', 'Tab', 'Space', 'Tab', 'Enter']) await page.keyboard.press(key)
  expect(await page.locator('[open] > summary').allTextContents()).toEqual(['Second', 'Third', 'Fourth'])
})

import { expect, test } from 'vitest'
import { Highlight, render } from 'winnow-ui'
import { filter } from './support.js'

const marked = async (node) =>
  (await render(node))
    .replace(/<mark[^>]*>/g, '[')
    .replaceAll('</mark>', ']')
    .replace(/^<span[^>]*>|<\/span>$/g, '')

test.each([
  ['strasse tromso', 'Die Straße nach Tromsø', 'Die [Straße] nach [Tromsø]'],
  ['cafe au', 'Cafe\u0301 au lait', '[Cafe\u0301] [au] lait'],
  ['x', '😀ﬁİ x', '😀ﬁİ [x]'],
  ['abc bcd', 'abcde', '[abcd]e'],
  ['.* (', 'a.*b (c)', 'a[.*]b [(]c)'],
  ['amp lt', '<b> & amp', '&lt;b&gt; &amp; [amp]'],
  ['<img', '<img src=x>', '[&lt;img] src=x&gt;'],
  ['', '<i>', '&lt;i&gt;'],
])('the words %j are marked in %j', async (query, text, expected) => {
  expect(await marked(<Highlight query={query}>{text}</Highlight>)).toBe(expected)
})

test('a query marks its words and phrases, and neither qualifiers nor negated words', async () => {
  const query = filter.parse('state:open "login page" -slow (a11y OR -(-fast))')
  const text = 'Open the login page: slow, fast, login, a11y'
  expect(await marked(<Highlight query={query} text={text} />)).toBe(
    'Open the [login page]: slow, [fast], login, [a11y]',
  )
})

test('a qualifier’s values can be marked instead', async () => {
  const query = filter.parse('location:oslo -location:way nor')
  expect(await marked(<Highlight query={query} qualifier="location" text="Oslo, Norway" />)).toBe('[Oslo], Norway')
})

test('elements keep their attributes, and adjacent strings count as one', async () => {
  const node = (
    <Highlight query={filter.parse('bug "7 x"')}>
      <a href="/bug">A bug</a> {7} {'x'}
    </Highlight>
  )
  expect(await marked(node)).toBe('<a href="/bug">A [bug]</a> [7 x]')
})

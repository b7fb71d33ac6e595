import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { fragment, fragmentResponse, Item, ItemList, listSource, readSelection, render, SelectPanel } from 'winnow-ui'

const itemsOf = (...labels) => labels.map((label) => ({ value: label.toLowerCase(), label }))
const numbered = (count) => Array.from({ length: count }, (_, at) => ({ value: `${at}`, label: `Row ${at}` }))
const valuesIn = (html) => [...html.matchAll(/data-value="([^"]*)"/g)].map(([, value]) => value)
const found = async (source, query) => (await source.search({ query, limit: 50 })).items.map(({ label }) => label)

describe('listSource', () => {
  const items = itemsOf('Sparkling', 'Hyde Park', 'Parking', 'Parkway', 'Park')

  test('ranks exact, prefix, word and substring matches, then keeps the given order', async () => {
    const source = listSource([{ value: 'x', label: 'Garden', keywords: 'park' }, ...items])
    expect(await found(source, 'PARK')).toEqual(['Park', 'Parking', 'Parkway', 'Hyde Park', 'Sparkling', 'Garden'])
  })

  test('a boost orders equally good matches', async () => {
    const source = listSource(items, { boost: ({ value }) => ({ parkway: 1, sparkling: 2 })[value] })
    expect(await found(source, 'park')).toEqual(['Park', 'Parkway', 'Parking', 'Hyde Park', 'Sparkling'])
    expect(await found(source, '')).toEqual(['Sparkling', 'Parkway', 'Hyde Park', 'Parking', 'Park'])
  })

  test('forgives one typo, but only when nothing else matches', async () => {
    const source = listSource(itemsOf('Zürich', 'Bern', 'Bergen'))
    for (const typo of ['zurcih', 'zrich', 'zurrich', 'xurich']) expect(await found(source, typo)).toEqual(['Zürich'])
    expect(await found(source, 'bern')).toEqual(['Bern'])
    expect(await found(source, 'xurcih')).toEqual([])
  })
})

describe('fragment', () => {
  const app = new Hono()
    .use(async (c, next) => {
      c.header('X-Earlier', 'kept')
      c.set('rows', Number(c.req.query('rows') ?? 120))
      await next()
    })
    .get(
      '/',
      fragment((c) => listSource(numbered(c.var.rows))),
    )

  test('answers pages of a source as a private, briefly cached fragment', async () => {
    const values = []
    for (let cursor = ''; cursor !== undefined; ) {
      const response = await app.request(`/?q=row&cursor=${cursor}`)
      expect(Object.fromEntries(response.headers)).toMatchObject({
        'content-type': 'text/fragment+html; charset=utf-8',
        'cache-control': 'private, max-age=5',
        'x-earlier': 'kept',
      })
      const html = await response.text()
      values.push(valuesIn(html))
      cursor = html.match(/data-next="([^"]*)"/)?.[1]
    }
    expect(values.map((page) => page.length)).toEqual([50, 50, 20])
    expect(values.flat()).toEqual(numbered(120).map(({ value }) => value))
    expect(valuesIn(await (await app.request('/?rows=2')).text())).toEqual(['0', '1'])
  })

  test.each([
    ['cursor=nonsense', /cursor/],
    ['cursor=-1', /cursor/],
    [`q=${'a'.repeat(1001)}`, /too long.*1000/],
    ['limit=1001', /limit/],
  ])('bad input %# gets a 400 with the reason', async (search, reason) => {
    const response = await app.request(`/?${search}`)
    expect([response.status, await response.text()]).toEqual([400, expect.stringMatching(reason)])
  })

  test('an aborted request stops its source, and is no server error', async () => {
    const aborter = new AbortController()
    const search = ({ signal }) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)) ?? aborter.abort())
    const response = await new Hono().get('/', fragment({ search })).request('/', { signal: aborter.signal })
    expect(response.status).toBe(499)
  })
})

describe('ItemList', () => {
  test('takes children from lists, fragments and the app’s components, and a value defaults to its label', async () => {
    const Person = ({ name }) => <Item value={name.toLowerCase()}>{name}</Item>
    const list = (
      <ItemList items={itemsOf('A')}>
        <Item>Row {0}</Item>
        {['B', 'C'].map((name) => (
          <Person name={name} />
        ))}
        {false}
        <Item label="D" />
      </ItemList>
    )
    expect(valuesIn(await (await fragmentResponse(list)).text())).toEqual(['a', 'Row 0', 'b', 'c', 'D'])
  })

  test('text stays text in every field, and URLs and colours that could run code are left out', async () => {
    const evil = `"'><script>alert(1)</script>`
    const item = { value: evil, label: evil, description: evil, keywords: evil, group: evil, id: evil, trailing: evil }
    const unsafe = {
      ...item,
      href: ' JaVa\tScRiPt:alert(1)',
      avatar: 'javascript:alert(1)',
      color: 'url(javascript:x)',
    }
    const texts = {
      name: evil,
      title: evil,
      value: evil,
      placeholder: evil,
      form: evil,
      class: evil,
      id: evil,
      'data-x': evil,
    }
    for (const each of [
      unsafe,
      { ...item, href: `/${evil}`, avatar: `/${evil}`, color: evil, attributes: { title: evil, class: evil } },
    ]) {
      const html = await render([
        <ItemList items={[each]} next={evil} />,
        <SelectPanel {...texts} items={[each]} roundTrip />,
      ])
      expect(html).not.toMatch(/<script|script:|"'>/i)
      expect(html).toContain('&lt;script&gt;')
    }
  })
})

describe('readSelection', () => {
  const source = listSource(itemsOf('Ada', 'Grace'))
  const app = new Hono().post('/', async (c) =>
    c.json((await readSelection(await c.req.formData(), 'who', source)) ?? 'absent'),
  )
  const post = (body) => app.request('/', { method: 'POST', body: new URLSearchParams(body) })

  test('tells an emptied panel from an absent one, and keeps the order picked', async () => {
    expect(await (await post('_panel=who')).json()).toEqual([])
    expect(await (await post('_panel=other')).json()).toBe('absent')
    expect(await (await post('who=grace&who=ada&who=grace')).json()).toEqual(itemsOf('Grace', 'Ada'))
    expect(await readSelection({ who: '0' }, 'who')).toEqual(['0'])
    expect(await readSelection({}, '__proto__')).toBeUndefined()
  })

  test('an unknown value is a 422 in plain text that names it', async () => {
    const response = await post({ who: '<b>' })
    expect([response.status, response.headers.get('Content-Type'), await response.text()]).toEqual([
      422,
      expect.stringContaining('text/plain'),
      'who: “<b>” is not one of the choices.',
    ])
  })

  test('refuses too many values, none where one is required, and files', async () => {
    const many = (count) => new URLSearchParams(numbered(count).map(({ value }) => ['who', value]))
    expect(await readSelection(many(10_000), 'who')).toHaveLength(10_000)
    await expect(readSelection(many(10_001), 'who')).rejects.toThrow(/10,000 values.*several requests/)
    await expect(readSelection(many(3), 'who', undefined, { max: 2 })).rejects.toThrow('up to 2')
    await expect(readSelection(many(0), 'who', undefined, { required: true })).rejects.toMatchObject({
      status: 422,
      field: 'who',
    })
    await expect(readSelection({ who: new Blob() }, 'who')).rejects.toThrow('not text')
  })
})

describe('SelectPanel', () => {
  test('renders at once, unless it has a source', () => {
    expect((<SelectPanel title="T" src="/t" value="a" />).toString()).not.toBeInstanceOf(Promise)
    expect((<SelectPanel title="T" src="/t" source={listSource([])} />).toString()).toBeInstanceOf(Promise)
  })

  test('every part takes attributes and a class', async () => {
    const parts = ['dialog', 'header', 'title', 'subtitle', 'filter', 'list', 'footer']
    const html = await render(
      <SelectPanel
        title="T"
        subtitle="S"
        footer="F"
        data-part="root"
        classNames={Object.fromEntries([...parts, 'root', 'showButton'].map((part) => [part, `my-${part}`]))}
        attributes={Object.fromEntries(parts.map((part) => [part, { 'data-part': part }]))}
        showButton={{ 'data-part': 'showButton' }}
      >
        <Item data-part="item" class="my-item">
          A
        </Item>
      </SelectPanel>,
    )
    for (const part of [...parts, 'root', 'showButton', 'item']) {
      expect(html.match(new RegExp(`<[^>]* data-part="${part}"[^>]*>`))?.[0]).toMatch(
        new RegExp(`class="wn-[^"]* my-${part}"`),
      )
    }
  })

  test.each([
    [{ fetchStrategy: 'remote' }, /needs `src`.*fragment\(source\)/],
    [{ source: listSource([]) }, /needs `src`/],
    [{ src: 'javascript:alert(1)' }, /`src` is a javascript: URL/],
    [{ createSrc: 'javascript:alert(1)' }, /`createSrc` is a javascript: URL/],
    [{ title: '' }, /`title` is missing/],
    [{ selectVariant: 'multi' }, /no selectVariant "multi"/],
    [{ value: ['a', 'b'] }, /selectVariant="multiple"/],
    [{ max: 0 }, /`max`/],
    [{ children: <p /> }, /<Item> elements/],
    [{ items: numbered(20_001) }, /20,000 rows.*remote/],
    [{ fetchStrategy: 'eventually-local', src: '/t', source: listSource(numbered(20_001)) }, /20,000 rows.*remote/],
    [{ selectVariant: 'multiple', value: numbered(10_001).map(({ value }) => value) }, /10,000 values.*query/],
  ])('misuse %# names the component and the fix', async (props, message) => {
    const error = await render(<SelectPanel title="T" {...props} />).catch((thrown) => thrown)
    expect(error.message).toMatch(/^SelectPanel: /)
    expect(error.message).toMatch(message)
  })
})

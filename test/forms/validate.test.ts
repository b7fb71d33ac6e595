import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { validateForm } from 'winnow-ui'
import { z } from 'zod'

const check = (schema, query) => validateForm(schema, new URLSearchParams(query))
const anything = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }

const zod = z.object({
  title: z.string().min(1, 'Enter a title'),
  email: z.email().optional(),
  points: z.number('Enter a number').nullable(),
  urgent: z.boolean(),
  labels: z.array(z.string()),
  watchers: z.array(z.number()).optional(),
  owner: z.string().optional(),
  address: z.object({ city: z.string().min(1, 'Enter a city') }).optional(),
  lines: z.array(z.object({ amount: z.number('Enter an amount') })),
})
const valibot = v.object({
  title: v.pipe(v.string(), v.minLength(1, 'Enter a title')),
  email: v.optional(v.pipe(v.string(), v.email())),
  points: v.nullable(v.number('Enter a number')),
  urgent: v.boolean(),
  labels: v.array(v.string()),
  watchers: v.optional(v.array(v.number())),
  owner: v.optional(v.string()),
  address: v.optional(v.object({ city: v.pipe(v.string(), v.minLength(1, 'Enter a city')) })),
  lines: v.array(v.object({ amount: v.number('Enter an amount') })),
})

describe.each([
  ['Zod', zod],
  ['Valibot', valibot],
  ['a validator that offers JSON Schema', { '~standard': zod['~standard'] }],
])('with %s', (_, schema) => {
  test('text becomes the numbers, booleans, lists and groups that the schema expects', async () => {
    const { data } = await check(
      schema,
      'title=a%0D%0Ab&points=2.5&urgent=on&labels=x&labels=y&watchers=7&address[city]=Oslo&lines.0.amount=3',
    )
    expect(data).toEqual({
      title: 'a\nb',
      points: 2.5,
      urgent: true,
      labels: ['x', 'y'],
      watchers: [7],
      address: { city: 'Oslo' },
      lines: [{ amount: 3 }],
    })
  })

  test('empty fields are null, undefined, false or an empty list', async () => {
    const { data } = await check(schema, 'title=a&email=&points=&address.city=')
    expect(data).toEqual({ title: 'a', points: null, urgent: false, labels: [], lines: [] })
  })

  test('a panel is a list with one value or none, and a single panel is text', async () => {
    const one = await check(schema, 'title=a&_panel=labels&labels=bug&_panel=owner&owner=ada')
    expect(one.data).toMatchObject({ labels: ['bug'], owner: 'ada' })
    const none = await check(schema, 'title=a&_panel=watchers&_panel=owner')
    expect(none.data.watchers).toEqual([])
    expect(none.data).toHaveProperty('owner', undefined)
    expect((await check(schema, 'title=a')).data).not.toHaveProperty('watchers')
  })

  test("issues carry the schema's messages and the form's own row numbers", async () => {
    const { issues } = await check(schema, 'title=&points=many&lines.90.amount=&lines.4.amount=1')
    expect(issues).toEqual([
      { path: ['title'], message: 'Enter a title' },
      { path: ['points'], message: 'Enter a number' },
      { path: ['lines', 90, 'amount'], message: 'Enter an amount' },
    ])
  })

  test('a repeated value is not quietly dropped', async () => {
    expect((await check(schema, 'title=a&title=b')).issues[0].path).toEqual(['title'])
  })
})

test('markers never reach a strict schema', async () => {
  const { data } = await check(z.strictObject({ a: z.array(z.string()) }), '_panel=a&_list=a')
  expect(data).toEqual({ a: [] })
})

test('a validator that does not describe itself gets text, and lists where the form says so', async () => {
  const { data } = await check(anything, 'a=1&b=1&b=2&c[]=1&_panel=d&d=1&_panel=e&_list=f&g.0.h=1')
  expect(data).toEqual({ a: '1', b: ['1', '2'], c: ['1'], d: ['1'], e: [], f: [], g: [{ h: '1' }] })
})

test('wrapped, refined, async, recursive and union schemas are seen through', async () => {
  const tree = z.object({
    tags: z.array(z.string()),
    get kids() {
      return z.array(tree)
    },
  })
  expect((await check(tree, 'tags=a&kids.0.tags=b')).data).toEqual({ tags: ['a'], kids: [{ tags: ['b'], kids: [] }] })
  const refined = z
    .object({ n: z.number(), on: z.boolean().default(true) })
    .refine(async () => true)
    .transform((o) => [o.n, o.on])
  expect((await check(refined, 'n=1')).data).toEqual([1, false])
  const piped = v.pipeAsync(
    v.objectAsync({ a: v.pipe(v.array(v.string()), v.minLength(1)) }),
    v.checkAsync(async () => true),
  )
  expect((await check(piped, 'a=x')).data).toEqual({ a: ['x'] })
  const union = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('a'), n: z.number() }),
    z.strictObject({ kind: z.literal('b'), s: z.string() }),
  ])
  expect((await check(union, 'kind=a&n=1')).data).toEqual({ kind: 'a', n: 1 })
  expect((await check(union, 'kind=b&s=1')).data).toEqual({ kind: 'b', s: '1' })
  expect((await check(z.object({ terms: z.literal(true) }), 'terms=on')).data).toEqual({ terms: true })
})

test('an empty number is not zero, and an impossible date is not the next month', async () => {
  expect((await check(z.object({ n: z.coerce.number() }), 'n=')).issues).toHaveLength(1)
  const dated = v.object({ d: v.date() })
  expect((await check(dated, 'd=2026-02-30')).issues).toHaveLength(1)
  expect((await check(dated, 'd=2026-02-28T09:30')).data.d).toEqual(new Date('2026-02-28T09:30Z'))
})

test('files arrive, and an empty file input is no file', async () => {
  const form = new FormData()
  form.append('a', new File(['x'], 'a.txt'))
  form.append('b', new File([], ''))
  const { data } = await validateForm(z.object({ a: z.file(), b: z.file().optional() }), form)
  expect([data.a.name, data.b]).toEqual(['a.txt', undefined])
})

test("it takes the record from Hono's parseBody", async () => {
  const { data } = await validateForm(zod, { title: 'a', labels: 'x', _panel: ['labels', 'watchers'] })
  expect(data).toMatchObject({ labels: ['x'], watchers: [] })
})

test('odd names pollute nothing, allocate nothing and cannot nest for ever', async () => {
  const { data } = await check(anything, '__proto__.x=1&constructor.prototype.x=1&a.4000000000=1&=1')
  expect({}.x).toBeUndefined()
  expect(data.a).toEqual(['1'])
  await expect(check(anything, `${'a.'.repeat(5000)}b=1`)).rejects.toMatchObject({ status: 400 })
})

test('a missing schema or await is named', async () => {
  await expect(validateForm({}, new FormData())).rejects.toThrow('not a Standard Schema')
  await expect(validateForm(zod, Promise.resolve(new FormData()))).rejects.toThrow('await c.req.formData()')
})

test.each([
  [
    'Zod',
    z.object({ limit: z.number().or(z.literal('all')).or(z.literal('')), pair: z.tuple([z.string(), z.number()]) }),
  ],
  [
    'Valibot',
    v.object({ limit: v.union([v.number(), v.picklist(['all', ''])]), pair: v.tuple([v.string(), v.number()]) }),
  ],
])('%s gets a number or a fixed word for a union, and each place of a tuple in its own type', async (_, schema) => {
  for (const limit of [5, 'all', '']) {
    expect((await check(schema, `limit=${limit}&pair.0=1&pair.1=2`)).data).toEqual({ limit, pair: ['1', 2] })
  }
  expect((await check(schema, 'limit=some&pair=1&pair=2')).issues.map(({ path }) => path)).toEqual([['limit']])
})

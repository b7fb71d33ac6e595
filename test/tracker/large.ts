// Past 20,000 issues, the tracker samples, estimates and chooses among its indexes. Every choice must find the same.
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { toPredicate } from 'winnow-ui/query'
import { allIssues, by, inMemory } from './in-memory.js'
import { newDatabase, numbersIn, openIssue, post, textAt } from './support.js'

const ODD_LABEL = `it's \\ "odd" & | !(ﷺ)*:`

const term = fc.constantFrom(
  ...['label:bug', 'label:security', 'label:docs,i18n', 'label:nothing', 'no:label', 'has:assignee', 'no:milestone'],
  ...['assignee:@me', 'assignee:amara-abara', 'author:@me', 'author:amara-abara', 'milestone:v1.0', 'has:comments'],
  ...['state:open', 'is:closed', 'state:wrong', 'comments:>1', 'comments:>20', 'created:>@today-2m'],
  ...['crashes', 'café', 'the', 'xyzzy', 'zq', 'j', '0k', 'tc', '"n p"'],
)
const { part } = fc.letrec((tie) => ({
  part: fc.oneof({ maxDepth: 2 }, term, term, tie('negated'), tie('group')),
  negated: tie('part').map((text) => `NOT ${text}`),
  group: fc
    .tuple(fc.array(tie('part'), { minLength: 2, maxLength: 3 }), fc.constantFrom(' ', ' OR '))
    .map(([parts, operator]) => `(${parts.join(operator)})`),
}))
// Brackets within brackets, as deep as the language allows.
const chain = fc
  .array(fc.tuple(term, fc.constantFrom(' (', ' OR (', ' OR (', ' OR -(')), {
    minLength: 6,
    maxLength: 31,
    size: 'max',
  })
  .map((links) => `${links.flat().join('')}crashes${')'.repeat(links.length)}`)
const order = fc.tuple(fc.constantFrom('created', 'updated', 'comments'), fc.constantFrom('asc', 'desc'))

const shown = ({ length }) => (length > 1000 ? '1,000+' : length.toLocaleString('en'))

export function describeLargeTracker(dialect) {
  describe('with more issues than it counts', () => {
    let database: Awaited<ReturnType<typeof newDatabase>>
    let origin: string
    beforeAll(async () => {
      database = await newDatabase(dialect)
      origin = await database.start(['--issues=21000']).ready()
    })
    const pageOf = (q) => textAt(`${origin}/issues?${new URLSearchParams({ q })}`)
    const found = async (q) => numbersIn(await pageOf(q))

    async function expectAsInMemory(issues, q, [column, direction] = ['created', 'desc']) {
      const matches = issues.filter(toPredicate(inMemory.parse(q), { me: 'sample-user' }))
      const html = await pageOf(`${q} sort:${column}-${direction}`)
      const first = matches.sort(by(column, direction === 'asc' ? 1 : -1)).slice(0, 25)
      expect(numbersIn(html), q).toEqual(first.map(({ id }) => id))
      expect(html, q).toContain(`id="result-count">${shown(matches)} issue`)
      if (/state:|is:/.test(q)) return
      const tabs = ['open', 'closed'].map((state) => shown(matches.filter((issue) => issue.state === state)))
      expect(html.match(/[\d,+]+(?= (?:Open|Closed)<)/g), q).toEqual(tabs)
    }

    test('any mix of terms, in any order, has the rows and counts that it has in memory', async () => {
      const issues = await allIssues(database)
      const query = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' '))
      await fc.assert(
        fc.asyncProperty(query, order, (q, sorted) => expectAsInMemory(issues, q, sorted)),
        { seed: 8, numRuns: 40 },
      )
      for (const q of [
        'crashes label:security',
        '(crashes label:security) OR xyzzy OR comments:>25',
        `${'-(label:bug OR author:@me '.repeat(31)}label:docs`.concat(')'.repeat(31)),
        `label:${Array.from({ length: 900 }, (_, index) => index.toString(36))},security assignee:@me`,
        `label:${'é'.repeat(10)}${'я'.repeat(1500)} author:@me`,
        Array.from({ length: 200 }, (_, index) => `comments:${index + 20}`).join(' OR '),
      ]) {
        await expectAsInMemory(issues, q)
      }
    })

    test('deep brackets are answered, and as in memory', async () => {
      const issues = await allIssues(database)
      await fc.assert(
        fc.asyncProperty(chain, order, (q, sorted) => expectAsInMemory(issues, q, sorted)),
        { seed: 8, numRuns: 10 },
      )
      // Unions within unions, up to and past the depth at which no more indexes are tried.
      for (const level of ['zq OR (', 'xyzzy OR -crashes (']) {
        for (const depth of [4, 8, 12, 31]) {
          await expectAsInMemory(issues, `${level.repeat(depth)}zq OR comments:>25${')'.repeat(depth)}`)
        }
      }
    })

    test('a search sees each edit at once', async () => {
      await post(`${origin}/issues/labels`, { label: ODD_LABEL })
      const label = inMemory.parse('').add('label', ODD_LABEL).text
      const id = await openIssue(origin, { title: 'Edited', labels: [ODD_LABEL, 'bug'] })
      expect(await found(`${label} label:bug no:assignee no:milestone state:open author:@me`)).toEqual([id])

      const edit = (path, fields) => post(`${origin}/issues/${id}/${path}`, fields)
      await edit('labels', { labels: ODD_LABEL, was: [ODD_LABEL, 'bug'] })
      expect([await found(`${label} label:bug`), await found(`${label} -label:bug`)]).toEqual([[], [id]])
      await edit('assignees', { assignees: 'sample-user' })
      expect(await found(`${label} assignee:@me`)).toEqual([id])
      await edit('assignees', { _panel: 'assignees', was: 'sample-user' })
      expect(await found(`${label} no:assignee`)).toEqual([id])
      await edit('milestone', { milestone: 'Backlog' })
      expect(await found(`${label} milestone:backlog`)).toEqual([id])
      await edit('comments', { state: 'closed' })
      expect(await found(`${label} author:@me state:closed`)).toEqual([id])
      expect(await found(`${label} author:@me state:open`)).toEqual([])
    })

    test('one or two letters are found wherever they stand in a title', async () => {
      const ids = []
      for (const title of ['Жщ starts', 'In жщ the middle', 'Ends in жщ', 'жщ', 'ж', 'щж𝄞']) {
        ids.unshift(await openIssue(origin, { title }))
      }
      expect(await found('жщ')).toEqual(ids.slice(2))
      expect(await found('ж')).toEqual(ids)
      expect(await found('щ')).toEqual(ids.toSpliced(1, 1))
      expect(await found('ж𝄞')).toEqual(ids.slice(0, 1))
    })
  })
}

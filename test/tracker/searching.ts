import { describe, expect, test } from 'vitest'
import { toPredicate } from 'winnow-ui/query'
import { allIssues, by, inMemory } from './in-memory.js'
import { numbersIn, openIssue, post, textAt } from './support.js'

function linkIn(html, rel) {
  const link = html.match(new RegExp(`<a[^>]*rel="${rel}"[^>]*>`))?.[0]
  return link?.match(/href="([^"]*)"/)[1].replaceAll('&amp;', '&')
}

export function describeSearching(shared) {
  const list = (q) => `${shared.origin}/issues?${new URLSearchParams({ q })}`

  describe('searching', () => {
    test('it has 10,000 issues, and says that they are generated and who the user is', async () => {
      expect(await shared.database.rows('select issues from loads')).toEqual([{ issues: 10_000 }])
      expect(await textAt(`${shared.origin}/issues`)).toMatch(/10,000 issues[^<]*generated\. The demo has no accounts/)
    })

    test('the rows and the count are those that the same query matches in memory', async () => {
      const issues = await allIssues(shared.database)
      const queries = [
        ...['', 'is:closed', 'CAFE zurich', 'résumé -safari', '200%', 'ui', '"login page" OR "share sheet"', 'the_'],
        ...['label:bug label:docs', 'label:"priority: high",i18n -label:bug', 'no:label has:assignee', 'label:nothing'],
        ...[
          'author:@me OR assignee:@me',
          '-milestone:backlog comments:>2',
          'created:@today-1m',
          '-state:open no:milestone',
        ],
        ...['(state:open label:bug) OR comments:>20', `it's "a\\"b" --`],
        ...['state:open cafe zurich', 'cafe zurich (state:closed OR label:bug)'],
      ]
      for (const q of queries) {
        const expected = issues.filter(toPredicate(inMemory.parse(q), { me: 'sample-user' })).sort(by('created', -1))
        const html = await textAt(list(q))
        expect(numbersIn(html), q).toEqual(expected.slice(0, 25).map(({ id }) => id))
        expect(html, q).toContain(`id="result-count">${expected.length.toLocaleString('en')} issue`)
      }
    })

    test.each(['created', 'updated', 'comments'])(
      'by %s, Next and Previous visit every match once, through ties',
      async (column) => {
        const matches = (await allIssues(shared.database)).filter(toPredicate(inMemory.parse('cafe label:docs,design')))
        expect(matches.length).toBeGreaterThan(50)
        for (const [direction, sign] of Object.entries({ asc: 1, desc: -1 })) {
          const pages = [await textAt(list(`cafe label:docs,design sort:${column}-${direction}`))]
          while (linkIn(pages.at(-1), 'next')) pages.push(await textAt(shared.origin + linkIn(pages.at(-1), 'next')))
          expect(pages.flatMap(numbersIn)).toEqual(matches.toSorted(by(column, sign)).map(({ id }) => id))
          for (const [index, page] of pages.slice(1).entries()) {
            expect(numbersIn(await textAt(shared.origin + linkIn(page, 'prev')))).toEqual(numbersIn(pages[index]))
          }
          expect(linkIn(pages[0], 'prev')).toBeUndefined()
        }
      },
    )

    test('each tab counts the query in its state', async () => {
      const matches = (await allIssues(shared.database)).filter(toPredicate(inMemory.parse('cafe zurich')))
      const counts = ['open', 'closed'].map((state) => String(matches.filter((issue) => issue.state === state).length))
      for (const q of [
        'cafe zurich',
        'is:open cafe zurich',
        'cafe zurich state:closed',
        'cafe zurich -state:open',
        '(is:open cafe zurich) OR (is:closed cafe zurich)',
        'cafe zurich (is:open OR is:closed) state:open',
      ]) {
        expect((await textAt(list(q))).match(/\d+(?= (?:Open|Closed)<)/g), q).toEqual(counts)
      }
    })

    test('a sort selects nothing, wherever it stands', async () => {
      const sorted = numbersIn(await textAt(list('cafe sort:comments-desc')))
      expect(numbersIn(await textAt(list('cafe OR sort:Comments-Desc')))).toEqual(sorted)
      expect(numbersIn(await textAt(list('cafe')))).not.toEqual(sorted)
    })

    test('whoever the user worked with last is suggested first', async () => {
      const suggested = async (path) =>
        [...(await textAt(shared.origin + path)).matchAll(/avatars\/([\w-]+)/g)].map(([, login]) => login)
      const far = (await suggested('/issues/people')).at(-1)
      await openIssue(shared.origin, { title: 'Ranked', assignees: far })
      expect((await suggested('/issues/people'))[0]).toBe(far)

      const farAuthor = (await suggested('/issues/people')).at(-1)
      const [{ id }] = await shared.database.rows(`select id from issues where author = '${farAuthor}' limit 1`)
      await post(`${shared.origin}/issues/${id}/comments`, { comment: 'Thanks' })
      expect((await suggested('/issues/suggest?q=author:')).slice(0, 2)).toEqual([farAuthor, far])
    })

    test.each([
      ['?after=soon', 400],
      [`?q=${'a'.repeat(4097)}`, 400],
      ['?q=%00%00%00+label:%00', 200],
      ['?q=sort:comments-asc&after=999999999999999_999999999', 200],
      ['/people?q=%00', 200],
      ['/suggest?q=label:%00', 200],
      ['/1?before=x', 400],
      ['/999999', 404],
      ['/99999999999999999999', 404],
    ])('odd request %# is answered as it should be', async (path, status) => {
      expect((await fetch(`${shared.origin}/issues${path}`)).status).toBe(status)
    })
  })
}

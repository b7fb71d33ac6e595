import { describe, expect, test } from 'vitest'
import { numbersIn, openIssue, post, textAt, valuesOf } from './support.js'

export function describeWriting(shared) {
  const at = (path) => `${shared.origin}/issues${path}`
  const labelsOf = (id) => valuesOf(shared.database, 'issue_labels', id)
  const issueCount = async () => Number((await shared.database.rows('select count(*) as n from issues'))[0].n)

  describe('writing', () => {
    test('people who change the labels at once, from the same stale page, lose no change', async () => {
      const was = ['bug', 'docs']
      const id = await openIssue(shared.origin, { title: 'Contended', labels: was })
      const added = ['design', 'i18n', 'question', 'security', 'design']
      const forms = [['docs'], ...added.map((label) => [...was, label])]
      const answers = await Promise.all(forms.map((labels) => post(at(`/${id}/labels`), { was, labels })))
      expect(answers.map(({ status }) => status)).toEqual(forms.map(() => 303))
      expect(await labelsOf(id)).toEqual(['design', 'docs', 'i18n', 'question', 'security'])
      expect(
        await shared.database.rows(`select 1 from events where issue_id = ${id} and detail = 'design'`),
      ).toHaveLength(1)
    })

    test('a stale page that leaves the milestone alone does not undo a change to it', async () => {
      const id = await openIssue(shared.origin, { title: 'Planned', milestone: 'v1.0' })
      await post(at(`/${id}/milestone`), { was: 'v1.0', milestone: 'Backlog' })
      await post(at(`/${id}/milestone`), { was: 'v1.0', milestone: 'v1.0' })
      expect(await shared.database.rows(`select milestone from issues where id = ${id}`)).toEqual([
        { milestone: 'backlog' },
      ])
    })

    test('bulk edits that overlap in opposite orders all go through', async () => {
      const ids = await Promise.all([1, 2, 3, 4].map((n) => openIssue(shared.origin, { title: `Overlap ${n}` })))
      const labels = ['bug', 'design', 'docs', 'i18n']
      await Promise.all(
        labels.map((label, n) => post(at(''), { issue: n % 2 ? ids : ids.toReversed(), labels: label })),
      )
      for (const id of ids) expect(await labelsOf(id)).toEqual(labels)
    })

    test('a bulk edit with one unknown issue changes none', async () => {
      const id = await openIssue(shared.origin, { title: 'Untouched' })
      expect((await post(at(''), { issue: [id, 999_999], labels: 'bug' })).status).toBe(404)
      expect(await labelsOf(id)).toEqual([])
    })

    test('a label that is created twice at once, in two spellings, is one label', async () => {
      const answers = await Promise.all(['Déjà vu', ' deja  VU'].map((label) => post(at('/labels'), { label })))
      expect(await answers[0].text()).toBe(await answers[1].text())
      expect(await shared.database.rows("select 1 from labels where key = 'deja vu'")).toHaveLength(1)
    })

    test('what people write stays text, and can be found', async () => {
      const text = `<img src=x> "50%", it's \\ Tromsø`
      const id = await openIssue(shared.origin, { title: text, body: text, 'new-label': text })
      await post(at(`/${id}/comments`), { comment: text })
      const page = await textAt(at(`/${id}`))
      expect(page).toContain('&lt;img src=x&gt;')
      expect(page).not.toContain('<img src=x>')
      const labelLink = /href="\/issues(\?q=state%3Aopen\+label[^"]*)"/.exec(page)[1].replaceAll('&#39;', "'")
      for (const path of ['?q=tromso', labelLink]) expect(numbersIn(await textAt(at(path)))).toEqual([id])
    })

    test('a long history is paged', async () => {
      const id = await openIssue(shared.origin, { title: 'Talkative' })
      const rows = Array.from({ length: 101 }, (_, n) => `(${id}, 'sample-user', 'commented', 'Reply ${n}.', 1)`)
      await shared.database.rows(`insert into events (issue_id, actor, kind, detail, at) values ${rows} returning id`)
      const latest = await textAt(at(`/${id}`))
      expect(latest.match(/Reply \d+\./g)).toHaveLength(100)
      expect((await textAt(at(/\/\d+\?before=\d+/.exec(latest)[0]))).match(/Reply \d+\./g)).toEqual(['Reply 0.'])
    })

    test.each([
      ['/new', { title: ' \u200b ' }, 422, 'Enter a title'],
      ['/new', { title: 'x'.repeat(257) }, 422, 'at most 256 characters'],
      ['/new', { title: 'a', body: 'x'.repeat(65_537) }, 422, 'at most 65,536 characters'],
      ['/new', { title: 'a', assignees: 'nobody' }, 422, 'nobody'],
      ['/new', { title: 'a', milestone: ['v1.0', 'v2.0'] }, 422, 'problem'],
      ['/new', { title: 'a', 'new-label': 'x'.repeat(51) }, 422, 'at most 50 characters'],
      ['/new', { title: 'a\0' }, 400, 'NUL'],
      ['/new', { title: 'a', body: 'x'.repeat(1024 * 1024) }, 413, '1 MiB'],
      ['/labels', { label: ' ' }, 422, 'Enter a name'],
      ['/1/labels', { labels: 'unheard-of' }, 422, 'unheard-of'],
      ['/1/labels', { was: 'bug' }, 400, 'no "labels"'],
      ['/1/comments', { comment: ' ' }, 422, 'Write a comment'],
      ['/1/comments', { state: 'gone' }, 422, 'open or closed'],
      ['', { labels: 'bug' }, 422, 'Select at least one issue'],
      ['', { labels: 'bug', issue: Array.from({ length: 101 }, (_, n) => n + 1) }, 422, 'At most 100'],
    ])('bad form %# is refused with its reason', async (path, fields, status, reason) => {
      const before = await issueCount()
      const answer = await post(at(path), fields)
      expect([answer.status, await answer.text()]).toEqual([status, expect.stringContaining(reason)])
      expect(await issueCount()).toBe(before)
    })

    test('no write is taken from another site', async () => {
      const fields = { title: 'a', label: 'a', labels: 'bug', issue: 1, comment: 'a', _do: 'create', _name: 'a' }
      const headers = { Origin: 'https://elsewhere.example', 'Sec-Fetch-Site': 'cross-site' }
      for (const path of [
        '',
        '/new',
        '/labels',
        '/searches',
        '/1/labels',
        '/1/assignees',
        '/1/milestone',
        '/1/comments',
      ]) {
        expect((await post(at(path), fields, headers)).status, path).toBe(403)
      }
    })
  })
}

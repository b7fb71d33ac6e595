import { defineFilter } from 'winnow-ui/query'

const lookup = { type: 'lookup' }
export const inMemory = defineFilter({
  text: ['title'],
  qualifiers: {
    ...{ state: lookup, author: lookup, assignee: lookup, label: lookup, milestone: lookup },
    ...{ comments: { type: 'number' }, created: { type: 'date' }, is: { aliasOf: 'state' } },
  },
})

export async function allIssues(database) {
  const issues = await database.rows('select * from issues')
  const byId = new Map(
    issues.map((issue) => [issue.id, { ...issue, created: Number(issue.created), label: [], assignee: [] }]),
  )
  for (const field of ['label', 'assignee']) {
    for (const { issue_id, value } of await database.rows(`select * from issue_${field}s`))
      byId.get(issue_id)[field].push(value)
  }
  return [...byId.values()]
}

export const by = (column, sign) => (a, b) => sign * (a[column] - b[column] || a.id - b.id)

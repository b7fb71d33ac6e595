import type { JSX } from 'hono/jsx/jsx-runtime'
import { FilterInput, listSource, QualifierPanel, Stack } from 'winnow-ui'
import { defineFilter, qualifiers } from 'winnow-ui/query'

const people = listSource([
  { value: 'ada', label: 'Ada Lovelace' },
  { value: 'grace', label: 'Grace Hopper' },
])

const labels = listSource([
  { value: 'bug', label: 'bug', color: 'd73a4a' },
  { value: 'docs', label: 'docs', color: '0075ca' },
  { value: 'good first issue', label: 'good first issue', color: '7057ff' },
])

const filter = defineFilter({
  text: ['title'],
  qualifiers: {
    state: qualifiers.stateIssue(),
    author: qualifiers.author({ source: people }),
    label: qualifiers.label({ field: 'labels', source: labels }),
  },
})

const search = { filter, name: 'tickets', value: 'state:open label:bug -label:docs' }

/** Menus above a list */
export const Menus = (): JSX.Element => (
  <Stack>
    <FilterInput {...search} label="Search tickets" />
    <Stack direction="row" wrap>
      <QualifierPanel {...search} qualifier="state" showFilter={false} />
      <QualifierPanel {...search} qualifier="author" selectVariant="single" />
      <QualifierPanel {...search} qualifier="label" match="all" />
      <QualifierPanel {...search} qualifier="label" negated title="Without label" />
    </Stack>
  </Stack>
)

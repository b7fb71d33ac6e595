type Values = Record<string, string>

const asWritten = (...values: (string | number)[]): Values =>
  Object.fromEntries(values.map((value) => [value, String(value)]))

const columns = Array.from({ length: 12 }, (_, index) => index + 1)

/** The CSS property behind each responsive prop, and what its values mean. The stylesheet is built from this. */
export const responsiveProps = {
  span: { property: '--wn-span', values: asWritten(...columns) },
  start: { property: 'grid-column-start', values: asWritten(...columns, 'auto') },
  columns: { property: '--wn-columns', values: asWritten(1, 2, 3, 4, 5, 6, 12) },
  gap: {
    property: '--wn-gap',
    values: { none: '0rem', tight: '.25rem', condensed: '.5rem', normal: '1rem', spacious: '1.5rem' },
  },
  direction: { property: 'flex-direction', values: asWritten('row', 'column') },
  align: { property: 'align-items', values: asWritten('start', 'center', 'end', 'baseline', 'stretch') },
  justify: { property: 'justify-content', values: asWritten('start', 'center', 'end', 'space-between') },
  wrap: { property: 'flex-wrap', values: { true: 'wrap', false: 'nowrap' } },
} satisfies Record<string, { property: string; values: Values }>

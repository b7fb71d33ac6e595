const MAX_LENGTH = 4096

/** As many of the terms as the longest allowed query holds. */
function fill(term: (index: number) => string, separator = ' ', start = ''): string {
  let text = start + term(0)
  for (let index = 1; text.length + separator.length + term(index).length <= MAX_LENGTH; index++) {
    text += separator + term(index)
  }
  return text
}

const ideograph = (index: number): string => String.fromCodePoint(0x4e00 + index)

function nest(levels: number, wrap: (inner: string, level: number) => string, core: string): string {
  let text = core
  for (let level = 0; level < levels; level++) text = wrap(text, level)
  return text
}

/** Both sides of each bracket are equally deep, so no order of writing them saves a bracket. */
const balanced = (levels: number, core: string): string =>
  nest(levels, (inner, level) => (level % 2 ? `(${inner} OR ${inner})` : `${inner} ${inner}`), core)

/** The queries that come nearest to a database's limits on depth, parameters and the size of a pattern. */
export const longestQueries: Record<string, string> = {
  'different words': fill(ideograph),
  'negated words': fill((index) => `-${ideograph(index)}`),
  'indexed words': fill((index) => `-${ideograph(index).repeat(3)}`),
  alternatives: fill((index) => index.toString(36), ' OR '),
  'negated pairs': fill((index) => `-(a ${ideograph(index)})`, ''),
  labels: fill((index) => `label:${ideograph(index)}`),
  'negated labels': fill((index) => `-label:${ideograph(index)}`),
  'one list of labels': fill(ideograph, ',', 'label:bug,'),
  'one list of dates': fill((index) => `${1500 + index}`, ',', 'created:'),
  'one word': 'a'.repeat(MAX_LENGTH),
  'one word that folds to 18 times its length': 'ﷺ'.repeat(MAX_LENGTH),
  '32 brackets on the right': nest(32, (inner, level) => `${level} OR label:bug -(${inner})`, 'z OR a -label:größe'),
  '32 brackets on the left': nest(32, (inner, level) => `(${inner}) label:docs OR ${level}`, 'z OR a label:größe'),
  'a balanced tree in brackets': nest(26, (inner) => `z OR e (${inner})`, balanced(9, 'a')),
  'a balanced tree of labels': nest(26, (inner) => `z OR e (${inner})`, balanced(8, '-label:é')),
}

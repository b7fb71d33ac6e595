import { fold } from '../../text/fold.js'

type Place = [node: Text, start: number, end: number]

/** A region's visible text as one string, and where each of its units stands. Blocks are joined by line ends. */
export type TextIndex = [text: string, places: Place[]]

/** The form in which text is compared. */
export const spell = (text: string, matchCase: boolean): string =>
  (matchCase ? text.normalize() : fold(text)).replace(/\s+/g, ' ')

export function indexText(region: Element, matchCase: boolean): TextIndex {
  const units: string[] = []
  const places: Place[] = []
  const spellings: Record<string, string> = {}

  function visit(element: Element): void {
    const { display, visibility } = getComputedStyle(element)
    if (display === 'none' || element.matches('.wn-bar,.wn-sr-only,textarea,select,noscript')) return
    const isBlock = !/^(inline|contents|ruby)/.test(display)
    if (isBlock) units.push('\n')
    for (const node of element.matches('details:not([open])')
      ? element.querySelectorAll(':scope>summary')
      : element.childNodes) {
      if (node instanceof Element) visit(node)
      else if (node instanceof Text && visibility === 'visible') {
        for (const { 0: character, index } of node.data.matchAll(/.\p{M}*/gsu)) {
          spellings[character] ??= spell(character, matchCase)
          for (const unit of spellings[character].split('')) {
            if (unit !== ' ' || units.at(-1) !== ' ')
              places[units.push(unit) - 1] = [node, index, index + character.length]
          }
        }
      }
    }
    if (isBlock || element.matches('br')) units.push('\n')
  }

  visit(region)
  return [units.join(''), places]
}

/** Static ranges, because the browser adjusts each live one at every change to the document. */
export function findRanges([text, places]: TextIndex, wanted: string): StaticRange[] {
  const ranges: StaticRange[] = []
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + wanted.length)) {
    const [startContainer, startOffset] = places[at] as Place
    const [endContainer, , endOffset] = places[at + wanted.length - 1] as Place
    ranges.push(new StaticRange({ startContainer, startOffset, endContainer, endOffset }))
  }
  return ranges
}

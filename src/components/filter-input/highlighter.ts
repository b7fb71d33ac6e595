import { fetchFragment, loadItemList } from '../../browser/fragments.js'
import { findProblems } from '../../query/problems.js'
import { scan } from '../../query/scan.js'
import { MOST_PROBLEMS, type Parts } from './setup.js'

/**
 * Paints the highlights and lists the problems. `caret` is given while the person is typing: the term there gets no
 * new problem. Says whether that term has an invalid value, or one that the server has yet to judge.
 */
export type Paint = (caret?: number) => boolean

function create(tag: string, text: string): HTMLElement {
  const element = document.createElement(tag)
  element.append(text)
  return element
}

/** `onVerdict` is called when the server has judged a value from a list too long for the page. */
export function highlighter({ host, input, setup, grammar, signal, part }: Parts, onVerdict: () => void): Paint {
  const mirror = part('mirror')
  const box = part('problems')
  const verdicts = new Map<string, string | undefined>(setup.verdicts)
  const align = (): void => {
    mirror.scrollLeft = input.scrollLeft
  }
  input.addEventListener('scroll', align, { signal })

  /** The term's problem, an empty string if it has none, or nothing while the answer is on its way. */
  function judge(q: string): string | undefined {
    const src = host.getAttribute('src')
    if (!src) return ''
    if (!verdicts.has(q)) {
      verdicts.set(q, undefined)
      loadItemList(fetchFragment, src, { q }, signal)
        // A route that fails must not make a value look wrong.
        .catch(() => {})
        .then((list) => {
          verdicts.set(q, list?.dataset.problem ?? '')
          if (!signal.aborted) onVerdict()
        })
    }
    return verdicts.get(q)
  }

  return (caret = -1) => {
    const text = input.value
    const scanned = scan(text, grammar)
    const problems = findProblems(text, scanned, setup.messages, setup.locale)
    const before = [...box.children].map((line) => line.textContent)
    const shown = new Set(scanned.refusal && problems.map(({ message }) => message))
    const nodes: (Node | string)[] = []
    let at = 0
    let unfinished = !!scanned.refusal

    for (const { rule, pieces, ...term } of scanned.tokens) {
      const typing = term.start < caret && caret <= term.end
      for (const { start, end, meaning } of pieces) {
        if (!rule || !meaning) continue
        const value = text.slice(start, end)
        const found = problems.find(({ range }) => range.start === start)
        // A problem that the page has no words for leaves its value unmarked.
        const own = found ? found.message.trim() || undefined : ''
        const problem = rule.type === 'choice' && !rule.choices ? judge(`${rule.key}:${value}`) : own
        const show = problem && (!typing || before.includes(problem))
        unfinished ||= typing && problem !== ''
        if (show) shown.add(problem)
        else if (problem !== '') continue
        nodes.push(text.slice(at, start), create(show ? 'u' : 'mark', value))
        at = end
      }
    }

    mirror.replaceChildren(...nodes, text.slice(at))
    const lines = [...shown].slice(0, MOST_PROBLEMS)
    // It is a live region, so the same lines must not be written twice.
    if (`${lines}` !== `${before}`) box.replaceChildren(...lines.map((line) => create('div', line)))
    input.ariaInvalid = shown.size || setup.invalid ? 'true' : null
    part('clear').hidden = !text || input.disabled
    align()
    return unfinished
  }
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (character) => ESCAPES[character] ?? '')

const KEYWORDS =
  'as async await class const declare else export extends for from function if import interface let new of return satisfies throw type'

// A quote after a letter is an apostrophe in JSX text. No pattern but a comment and a template crosses a line.
const STRING = /(?<!\w)(?:'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*")|`[^`]*`/
const TAG = /(?<=(?<![\w)\]])<|<\/)[A-Za-z][\w.-]*/
const ATTRIBUTE = /(?<=\s)[\w:-]+(?==["{])/
const BLOCK_COMMENT = /(?<![\w'"/])\/\*[\s\S]*?\*\//

/** Enough to colour the manual's own samples. A mistake shows as a wrong colour, never as changed text. */
function grammar(tokens: Record<string, RegExp>): RegExp {
  const groups = Object.entries(tokens).map(([name, { source }]) => `(?<${name}>${source})`)
  return new RegExp(groups.join('|'), 'gm')
}

const script = grammar({
  comment: new RegExp(`(?<=^|\\s)//.*|${BLOCK_COMMENT.source}`),
  string: STRING,
  tag: TAG,
  name: ATTRIBUTE,
  keyword: new RegExp(`(?<![\\w.-])(?:${KEYWORDS.replaceAll(' ', '|')})(?= [\\w{(['*])`),
})
const style = grammar({ comment: BLOCK_COMMENT, string: STRING, keyword: /@[\w-]+/, name: /[\w-]+(?=: )/ })

const GRAMMARS = new Map(
  Object.entries({
    ts: script,
    tsx: script,
    js: script,
    css: style,
    scss: style,
    html: grammar({ comment: /<!--[\s\S]*?-->/, string: /"[^"]*"/, tag: TAG, name: ATTRIBUTE }),
    json: grammar({ tag: /"[^"\n]*"(?=:)/, string: STRING }),
    sh: grammar({ comment: /(?<=^|\s)#.*/, string: STRING }),
  }),
)

/** A block of code as HTML. It can scroll, so the keyboard can reach it. */
export function codeBlock(code: string, language = ''): string {
  const pattern = GRAMMARS.get(language)
  let html = ''
  let done = 0
  for (const { 0: text, index, groups = {} } of pattern ? code.matchAll(pattern) : []) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined)
    html += `${escapeHtml(code.slice(done, index))}<span class="code-${kind}">${escapeHtml(text)}</span>`
    done = index + text.length
  }
  return `<pre tabindex="0"><code>${html}${escapeHtml(code.slice(done))}</code></pre>`
}

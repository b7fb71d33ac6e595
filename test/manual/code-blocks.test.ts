import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { readManual } from 'winnow-ui/mcp'

// Inside the package, where `winnow-ui` resolves to the built declarations as it does for an app.
const FOLDER = '.cache/code-blocks'
const { pages } = readManual()
const paths = ['README.md', 'CONTRIBUTING.md', ...pages.map(({ id }) => `docs/${id}.md`)]

function blocksOf(path, text = readFileSync(path, 'utf8')) {
  return [...text.matchAll(/^( *)```(tsx?|typescript)\b.*\n([\s\S]*?)^\1```/gm)].map((match) => ({
    path,
    line: text.slice(0, match.index).split('\n').length,
    extension: match[2] === 'tsx' ? 'tsx' : 'ts',
    code: match[3],
  }))
}

/** Compiles each block as a module of its own, and gives the errors by their lines in the Markdown. */
function typeErrors(blocks) {
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER, { recursive: true })
  for (const [at, { extension, code }] of blocks.entries()) writeFileSync(`${FOLDER}/${at}.${extension}`, code)
  const compilerOptions = { paths: {}, moduleDetection: 'force' }
  const config = { extends: '../../tsconfig.json', compilerOptions, include: ['.'] }
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(config))
  const { stdout, stderr } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', FOLDER])
  return `${stdout}${stderr}`
    .split(/\n(?! )/)
    .filter(Boolean)
    .map((error) =>
      error.replace(/^.*?(\d+)\.tsx?\((\d+),\d+\)/, (_, at, line) => `${blocks[at].path}:${blocks[at].line + +line}`),
    )
}

test('every TypeScript block in the docs type-checks, and a wrong one does not', { timeout: 180_000 }, () => {
  const wrong = blocksOf('wrong.md', '```tsx\nimport { Button } from \'winnow-ui\'\n;<Button size="huge" />\n```')
  const blocks = paths.flatMap((path) => blocksOf(path))
  expect(blocks.length).toBeGreaterThan(pages.length)
  expect(typeErrors([...blocks, ...wrong]).join('\n')).toMatch(/^wrong\.md:3: .*"huge".*$/)
})

test('every link between the docs leads to a file, and to a heading in it', () => {
  const anchors = new Map(pages.map(({ id, sections }) => [`docs/${id}.md`, sections.map(({ anchor }) => anchor)]))
  const broken = paths.flatMap((path) => {
    const prose = readFileSync(path, 'utf8').replace(/```[\s\S]*?```|`[^`\n]*`/g, '')
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path
      return existsSync(target) && (!anchor || (anchors.get(target)?.includes(anchor) ?? true)) ? [] : path + link
    })
  })
  expect(broken).toEqual([])
})

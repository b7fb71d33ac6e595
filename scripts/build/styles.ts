import { readFileSync } from 'node:fs'
import { transform } from 'lightningcss'
import { type Files, find } from './files.js'
import { declareTokens } from './tokens.js'

/** Joins the theme's rules and every component's into `winnow.css`. */
export function buildStyles(): Files {
  const paths = [...find('src/theme', /\.css$/), ...find('src/icons', /\.css$/), ...find('src/components', /\.css$/)]
  const rules = paths.map((path) => readFileSync(path, 'utf8')).join('\n')
  const source = `@layer winnow{${declareTokens(rules)}${rules}}`
  const { code } = transform({ filename: 'winnow.css', code: Buffer.from(source), minify: true })
  return { 'winnow.css': code.toString() }
}

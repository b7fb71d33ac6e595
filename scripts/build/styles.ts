import { readFileSync } from 'node:fs'
import { Features, transform } from 'lightningcss'
import { isExtraTheme, themeFile, themes } from '../../src/theme/themes.js'
import { type Files, find, write } from './files.js'
import { declareBreakpoints, declareResponsiveProps } from './responsive.js'
import { declareTheme, declareTokens } from './tokens.js'

function minify(filename: string, css: string): string {
  const { code } = transform({
    filename,
    code: Buffer.from(`${declareBreakpoints()}@layer winnow{${css}}`),
    minify: true,
    drafts: { customMedia: true },
    include: Features.CustomMediaQueries,
  })
  return code.toString()
}

/** Joins the theme's rules and every component's into `winnow.css`, and makes a stylesheet for each extra theme. */
export function buildStyles(): Files {
  const paths = [...find('src/theme', /\.css$/), ...find('src/icons', /\.css$/), ...find('src/components', /\.css$/)]
  const rules = paths.map((path) => readFileSync(path, 'utf8')).join('\n') + declareResponsiveProps()
  const sheets: Files = { 'winnow.css': declareTokens(rules) + rules }
  for (const name of themes.filter(isExtraTheme)) sheets[themeFile(name)] = declareTheme(rules, name)

  // Input for an app's own CSS build, so `assets()` does not serve it.
  write('public/breakpoints.css', declareBreakpoints())
  return Object.fromEntries(Object.entries(sheets).map(([file, css]) => [file, minify(file, css)]))
}

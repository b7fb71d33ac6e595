import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { whole } from '../support/tables.js'
import type { Suite } from '../support/types.js'

const PEERS = 'bench/node_modules'
const PRIMER = `${PEERS}/@primer/view-components/app/assets`
const CHOICES = `${PEERS}/choices.js/public/assets`

const DROP_INS: [name: string, script: string, styles?: string][] = [
  ['Winnow: `select-panel.js`', 'public/select-panel.js'],
  ['Winnow: `filter-input.js`', 'public/filter-input.js'],
  ['Winnow: every component', 'public/winnow.js', 'public/winnow.css'],
  [
    'Primer: every component, no tokens',
    `${PRIMER}/javascripts/primer_view_components.js`,
    `${PRIMER}/styles/primer_view_components.css`,
  ],
  [
    'Tom Select, no plugins',
    `${PEERS}/tom-select/dist/js/tom-select.base.min.js`,
    `${PEERS}/tom-select/dist/css/tom-select.min.css`,
  ],
  ['Choices, substring search', `${CHOICES}/scripts/choices.search-kmp.min.js`, `${CHOICES}/styles/choices.min.css`],
  ['Slim Select', `${PEERS}/slim-select/dist/slimselect.js`, `${PEERS}/slim-select/dist/slimselect.css`],
]

const gzipped = (path: string | undefined): string => (path ? whole(gzipSync(readFileSync(path)).length) : '')

export const run: Suite = async () => [
  {
    title: 'Bytes, gzipped',
    head: ['Script', 'Styles'],
    rows: DROP_INS.map(([name, script, styles]) => [name, gzipped(script), gzipped(styles)]),
  },
]

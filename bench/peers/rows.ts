import { createRequire } from 'node:module'
import type { Task } from '../support/measure.js'

export interface Row {
  value: string
  label: string
  description: string
  icon: 'location' | 'star' | 'organization'
}

type Jsx = (tag: unknown, props: Record<string, unknown>) => unknown
interface Runtime {
  jsx: Jsx
  jsxs: Jsx
}

const require = createRequire(import.meta.url)
const octicons = require('@primer/octicons') as Record<string, { heights: { 16: { path: string } } }>

const drawingOf = (name: string): { className: string; body: string; paths: string[] } => {
  const body = octicons[name]?.heights[16].path ?? ''
  const paths = [...body.matchAll(/ d="([^"]+)"/g)].map(([, path = '']) => path)
  return { className: `octicon octicon-${name}`, body, paths }
}
const ICONS = { location: drawingOf('location'), star: drawingOf('star'), organization: drawingOf('organization') }

/**
 * `ItemList`'s markup as the calls that JSX compiles to, so that one description serves every runtime. It uses no
 * components, which would cost each of them more. `@kitajs/html` escapes only where `safe` is set.
 */
function listIn({ jsx, jsxs }: Runtime, rows: Row[], safe?: true): unknown {
  const text = (className: string, children: string): unknown =>
    jsx('span', safe ? { className, safe, children } : { className, children })
  const row = ({ value, label, description, icon }: Row): unknown => {
    const { className, paths } = ICONS[icon]
    const children = paths.map((d) => jsx('path', { d }))
    const svg = jsx('svg', {
      className,
      viewBox: '0 0 16 16',
      width: '16',
      height: '16',
      'aria-hidden': 'true',
      children,
    })
    const words = [text('wn-item-label', label), ' ', text('wn-item-description', description)]
    return jsxs('div', {
      className: 'wn-item',
      'data-value': value,
      children: [svg, jsxs('span', { className: 'wn-item-text', children: words })],
    })
  }
  return jsx('div', { className: 'wn-item-list', children: rows.map(row) })
}

/** No checks and no escaping: what any renderer must at least do. */
function concatenate(rows: Row[]): string {
  let html = '<div class="wn-item-list">'
  for (const { value, label, description, icon } of rows) {
    const { className, body } = ICONS[icon]
    html += `<div class="wn-item" data-value="${value}"><svg class="${className}" viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">${body}</svg><span class="wn-item-text"><span class="wn-item-label">${label}</span> <span class="wn-item-description">${description}</span></span></div>`
  }
  return `${html}</div>`
}

export function rowRenderers(rows: Row[]): Task<string>[] {
  const [hono, react, preact, kita] = ['hono/jsx', 'react', 'preact', '@kitajs/html'].map((name) =>
    require(`${name}/jsx-runtime`),
  )
  const { renderToStaticMarkup } = require('react-dom/server')
  const { renderToString } = require('preact-render-to-string')
  return [
    { name: 'Hono JSX', role: 'peer', work: () => String(listIn(hono, rows)) },
    { name: 'React', role: 'peer', work: () => renderToStaticMarkup(listIn(react, rows)) },
    { name: 'Preact', role: 'peer', work: () => renderToString(listIn(preact, rows)) },
    { name: '`@kitajs/html`', role: 'peer', work: () => listIn(kita, rows, true) as string },
    { name: 'Strings, unescaped', role: 'reference', work: () => concatenate(rows) },
  ]
}

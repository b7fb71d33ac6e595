import { IconFileError } from './error.js'

const DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g
const REFERENCE = /&([^\s&;#<>]+);/g
const MOST_CHARACTERS = 1_000_000
const DEEPEST = 10

/** Where the DOCTYPE starts and ends, reading past the quotes and comments in it. */
function findDoctype(text: string): [number, number] | undefined {
  let start = -1
  let inSubset = false
  for (const { 0: token, index } of text.matchAll(/<!--.*?(?:-->|$)|<!DOCTYPE|"[^"]*"|'[^']*'|<\w|[[\]>]/gis)) {
    if (start < 0) {
      if (/^<\w/.test(token)) return undefined
      if (/^<!D/i.test(token)) start = index
    } else if (token === '[' || token === ']') inSubset = token === '['
    else if (token === '>' && !inSubset) return [start, index + 1]
  }
  return undefined
}

/**
 * Replaces the DOCTYPE's entities with their text, and drops it. The parser then has none to expand, so their size is
 * bounded here. An external entity is never read, and stands for nothing.
 */
export function expandEntities(file: string, text: string): string {
  const [start, end] = findDoctype(text) ?? []
  if (start === undefined) return text
  const doctype = text.slice(start, end)
  const entities = new Map<string, string>()
  for (const [, name = '', double, single] of doctype.replace(/<!--.*?-->/gs, '').matchAll(DECLARATION)) {
    if (!entities.has(name) && !/^(?:amp|lt|gt|quot|apos)$/.test(name)) entities.set(name, double ?? single ?? '')
  }

  let spent = 0
  const expand = (source: string, depth: number): string =>
    source.replace(REFERENCE, (reference, name: string) => {
      const value = entities.get(name)
      if (value === undefined) return reference
      spent += value.length + 1
      if (spent > MOST_CHARACTERS || depth >= DEEPEST)
        throw new IconFileError(file, `its entities expand past 1 MB or ${DEEPEST} levels, at "&${name};".`)
      return expand(value, depth + 1)
    })
  // The line breaks stay, so that an error's line number is that of the file.
  return text.slice(0, start) + doctype.replace(/[^\n]/g, '') + expand(text.slice(end), 0)
}

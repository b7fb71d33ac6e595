import ts from 'typescript-api'
import type { Member } from './model.js'
import { isOurs, type TypePrinter } from './print-type.js'

export interface Reader {
  checker: ts.TypeChecker
  printer: TypePrinter
}

// The browser calls these. An app does not.
const CALLBACK = /^(?:handleEvent|(?:connected|disconnected|adopted|attributeChanged|form)\w*Callback)$/

const oneLine = (parts: ts.SymbolDisplayPart[] | undefined): string =>
  ts.displayPartsToString(parts).replace(/\s+/g, ' ').trim()

export const descriptionOf = (symbol: ts.Symbol, { checker }: Reader): string =>
  oneLine(symbol.getDocumentationComment(checker))

export const tagsOf = (symbol: ts.Symbol, name: string, { checker }: Reader): string[] =>
  symbol
    .getJsDocTags(checker)
    .filter((tag) => tag.name === name)
    .map((tag) => oneLine(tag.text))

function isPublic(symbol: ts.Symbol, declaration: ts.Declaration, reader: Reader): boolean {
  if (!isOurs(declaration) || /^(?:#|__[#@])/.test(symbol.name) || CALLBACK.test(symbol.name)) return false
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) return false
  return tagsOf(symbol, 'internal', reader).length === 0
}

function readMember(symbol: ts.Symbol, declarations: ts.Declaration[], reader: Reader): Member {
  const first = declarations[0] as ts.Declaration
  const method =
    ts.isMethodDeclaration(first) || ts.isMethodSignature(first) ? reader.printer.signature(first) : undefined
  const types = declarations.filter((each) => !ts.isSetAccessor(each)).map((each) => reader.printer.typeOf(each))
  const owners = declarations.map(({ parent }) => ts.isInterfaceDeclaration(parent) && parent.name.text)
  return {
    name: symbol.name,
    type: method?.text ?? [...new Set(types)].join(' | '),
    description: descriptionOf(symbol, reader),
    default: tagsOf(symbol, 'default', reader)[0],
    optional: !!(symbol.flags & ts.SymbolFlags.Optional),
    readonly: ts.isGetAccessor(first)
      ? !declarations.some(ts.isSetAccessor)
      : !!(ts.getCombinedModifierFlags(first) & ts.ModifierFlags.Readonly),
    method,
    global: owners.every((owner) => owner === 'Attributes'),
  }
}

/** A type's public members: its own in their written order, then the inherited ones. */
export function readMembers(type: ts.Type, reader: Reader): Member[] {
  // A union of props takes the props of each side, and needs only those that all sides need.
  const sides = type.isUnion() ? type.types : [type]
  const found = new Map<string, ts.Symbol[]>()
  for (const symbol of sides.flatMap((side) => side.getProperties())) {
    found.set(symbol.name, [...(found.get(symbol.name) ?? []), symbol])
  }
  return [...found.values()].flatMap((symbols) => {
    const symbol = symbols[0] as ts.Symbol
    const declarations = [...new Set(symbols.flatMap((each) => each.declarations ?? []))]
    if (!declarations[0] || !isPublic(symbol, declarations[0], reader)) return []
    const optional = symbols.length < sides.length || symbols.some(({ flags }) => flags & ts.SymbolFlags.Optional)
    return { ...readMember(symbol, declarations, reader), optional }
  })
}

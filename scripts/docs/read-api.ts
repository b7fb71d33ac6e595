import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import ts from 'typescript-api'
import { find } from '../build/files.js'
import type { Api, CustomElement, Export } from './model.js'
import { isOurs, resolveAlias, TypePrinter } from './print-type.js'
import { descriptionOf, type Reader, readMembers, tagsOf } from './read-members.js'

const ELEMENTS = 'winnow-ui/elements/'

/** Each import path, with its source file if it has one. */
function findEntries(): Map<string, string | undefined> {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const entries = new Map<string, string | undefined>()
  for (const [path, { types }] of Object.entries<{ types?: string }>(exports)) {
    const source = types?.replace(/^\.\/dist(.*)\.d\.ts$/, 'src$1.ts')
    entries.set(`winnow-ui${path.slice(1)}`, path.includes('*') ? undefined : source)
  }
  for (const path of find('src/elements', /(?<!index)\.ts$/)) entries.set(ELEMENTS + basename(path, '.ts'), path)
  return entries
}

/** The component folder that declares a symbol, or else one that passes it on. */
function folderOf(symbol: ts.Symbol, checker: ts.TypeChecker): string | undefined {
  const next = symbol.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(symbol) : undefined
  const own = symbol.declarations?.[0]?.getSourceFile().fileName.match(/(?:^|\/)src\/components\/([^/]+)\//)?.[1]
  return (next && folderOf(next, checker)) ?? own
}

function readFunction(name: string, signatures: readonly ts.Signature[], reader: Reader): Partial<Export> {
  const declarations = signatures.map((signature) => signature.getDeclaration())
  const isComponent = /^[A-Z]/.test(name)
  const holder = declarations
    .flatMap(({ parameters }) => [...parameters])
    .findLast((each) => isComponent || /^\w*(?:Options|Settings|Context|Limits)\b/.test(each.type?.getText() ?? ''))
  const type = holder && reader.checker.getNonNullableType(reader.checker.getTypeAtLocation(holder.type ?? holder))
  return {
    kind: isComponent ? 'component' : 'function',
    types: declarations.map((declaration) => reader.printer.signature(declaration).text),
    members: type ? readMembers(type, reader) : [],
  }
}

/** A name may be a value and a type at once, as `Item` is. */
function readExport(entry: string, name: string, alias: ts.Symbol, reader: Reader): Export[] {
  const { checker, printer } = reader
  const symbol = resolveAlias(checker, alias)
  if (symbol.flags & ts.SymbolFlags.ValueModule) {
    return checker.getExportsOfModule(symbol).flatMap((each) => readExport(entry, `${name}.${each.name}`, each, reader))
  }
  const description = descriptionOf(symbol, reader)
  const base = { entry, name, folder: folderOf(alias, checker), description, types: [], members: [] }
  const declaration = symbol.valueDeclaration
  const found: Export[] = []

  if (declaration && ts.isClassDeclaration(declaration)) {
    const parents = declaration.heritageClauses?.map((clause) => clause.getText()) ?? []
    const members = readMembers(checker.getDeclaredTypeOfSymbol(symbol), reader)
    return [
      { ...base, kind: 'class', types: parents.map((text) => text.replace('BaseElement', 'HTMLElement')), members },
    ]
  }
  if (declaration) {
    const signatures = checker.getTypeOfSymbol(symbol).getCallSignatures()
    const isWritten =
      ts.isFunctionDeclaration(declaration) || signatures.some(({ declaration: at }) => at?.parent === declaration)
    found.push(
      isWritten
        ? { ...base, kind: 'function', ...readFunction(name, signatures, reader) }
        : { ...base, kind: 'value', types: [printer.typeOf(declaration)] },
    )
  }
  const typeAlias = symbol.declarations?.find(ts.isTypeAliasDeclaration)
  if (symbol.flags & ts.SymbolFlags.Type) {
    const type = checker.getDeclaredTypeOfSymbol(symbol)
    const hasMembers = !typeAlias || (type.isClassOrInterface() && !typeAlias.typeParameters)
    const calls = typeAlias ? [] : type.getCallSignatures().map((each) => printer.signature(each.getDeclaration()).text)
    found.push({
      ...base,
      kind: 'type',
      types: hasMembers ? calls : [printer.print(typeAlias.type)],
      members: hasMembers ? readMembers(type, reader) : [],
    })
  }
  return found
}

function readElement(tag: string, alias: ts.Symbol, reader: Reader): CustomElement[] {
  const { checker, printer } = reader
  const symbol = resolveAlias(checker, alias)
  const declaration = symbol.valueDeclaration
  if (!declaration || !ts.isClassDeclaration(declaration)) return []
  const eventMap = checker.resolveName('GlobalEventHandlersEventMap', undefined, ts.SymbolFlags.Type, false)
  const events = tagsOf(symbol, 'fires', reader).map((text) => {
    const [, name = text, description = ''] = text.match(/^(.+?) - (.*)/) ?? []
    const typed = eventMap && checker.getDeclaredTypeOfSymbol(eventMap).getProperty(name)?.valueDeclaration
    return { name, description, type: typed && isOurs(typed) ? printer.typeOf(typed) : 'Event' }
  })
  const observed = checker.getTypeOfSymbol(symbol).getProperty('observedAttributes')?.valueDeclaration?.getText() ?? ''
  const element: CustomElement = {
    tag,
    className: symbol.name,
    folder: folderOf(alias, checker),
    description: descriptionOf(symbol, reader),
    // The `data-` attributes are how a view talks to its element.
    attributes: (observed.match(/(?<=')[\w-]+(?=')/g) ?? []).filter((name) => !name.startsWith('data-')),
    members: readMembers(checker.getDeclaredTypeOfSymbol(symbol), reader),
    events,
  }
  return [element]
}

/** Reads everything that the package exports from its source. */
export function readApi(): Api {
  const entries = findEntries()
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd())
  const roots = [...entries.values()].filter((path) => path !== undefined)
  const program = ts.createProgram(roots, { ...options, types: [], pathsBasePath: process.cwd() })
  const checker = program.getTypeChecker()

  const exported = [...entries].flatMap(([entry, path]) => {
    const source = path && program.getSourceFile(path)
    if (path && !source) throw new Error(`package.json exports ${entry}, but there is no ${path}.`)
    const module = source && checker.getSymbolAtLocation(source)
    const symbols = module ? checker.getExportsOfModule(module) : []
    return symbols.map((symbol) => ({ entry, symbol }))
  })
  const printer = new TypePrinter(
    checker,
    new Map(exported.map(({ symbol }) => [resolveAlias(checker, symbol), symbol.name])),
  )
  const reader = { checker, printer }
  const isElement = ({ entry }: { entry: string }): boolean => entry.startsWith(ELEMENTS)
  return {
    entries: [...entries.keys()],
    exports: exported
      .filter((each) => !isElement(each))
      .flatMap(({ entry, symbol }) => readExport(entry, symbol.name, symbol, reader)),
    elements: exported
      .filter(isElement)
      .flatMap(({ entry, symbol }) => readElement(entry.slice(ELEMENTS.length), symbol, reader)),
  }
}

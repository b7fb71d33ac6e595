import ts from 'typescript-api'
import type { Signature } from './model.js'

export const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('/node_modules/')

export const resolveAlias = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

const quote = (text: string): string => `'${text}'`
const printer = ts.createPrinter({ removeComments: true })

/**
 * Prints types as they are written, but spells out the names that an app cannot import. The checker's own printing
 * would order a union by when it first met each member, so an unrelated edit could change the manual.
 */
export class TypePrinter {
  #checker: ts.TypeChecker
  #exported: Map<ts.Symbol, string>
  #expanding = new Set<ts.Node>()

  constructor(checker: ts.TypeChecker, exported: Map<ts.Symbol, string>) {
    this.#checker = checker
    this.#exported = exported
  }

  print(node: ts.Node): string {
    const { transformed } = ts.transform(node, [
      (context) => (root) => {
        const visit = (child: ts.Node): ts.Node => {
          const text = this.#expand(child)
          if (text === undefined) return ts.visitEachChild(child, visit, context)
          const binds = ts.isArrayTypeNode(child.parent) || ts.isIntersectionTypeNode(child.parent)
          return ts.factory.createTypeReferenceNode(binds && text.includes(' | ') ? `(${text})` : text)
        }
        return visit(root)
      },
    ])
    return printer
      .printNode(ts.EmitHint.Unspecified, transformed[0] ?? node, node.getSourceFile())
      .replace(/\s+/g, ' ')
      .replaceAll('; }', ' }')
      .replace(/(?<=\[) | (?=\])/g, '')
  }

  /** The type of a property, parameter or variable: the written one, else the inferred one. */
  typeOf(declaration: ts.Declaration): string {
    const { type } = declaration as { type?: ts.TypeNode }
    if (type) return this.print(type)
    return this.#checker
      .typeToString(this.#checker.getTypeAtLocation(declaration), undefined, ts.TypeFormatFlags.NoTruncation)
      .replaceAll('"', "'")
  }

  signature(declaration: ts.SignatureDeclaration): Signature {
    const parameters = declaration.parameters.map((parameter) => {
      const type = this.typeOf(parameter)
      const name = ts.isIdentifier(parameter.name) ? parameter.name.text : /Props\b/.test(type) ? 'props' : 'options'
      const optional = !!(parameter.questionToken ?? parameter.initializer)
      return { name: parameter.dotDotDotToken ? `...${name}` : name, type, optional }
    })
    const generics = declaration.typeParameters?.map((each) => this.print(each)).join(', ')
    const list = parameters.map(({ name, type, optional }) => `${name}${optional ? '?' : ''}: ${type}`).join(', ')
    const inferred = (): string =>
      this.#checker.typeToString(
        this.#checker.getSignatureFromDeclaration(declaration)?.getReturnType() ?? this.#checker.getVoidType(),
      )
    const returns = declaration.type ? this.print(declaration.type) : inferred()
    return { text: `${generics ? `<${generics}>` : ''}(${list}): ${returns}`, parameters, returns }
  }

  #expand(node: ts.Node): string | undefined {
    if (ts.isIndexedAccessTypeNode(node)) return this.#expandIndex(node)
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword && ts.isTypeQueryNode(node.type)) {
      const keys = this.#checker.getTypeFromTypeNode(node.type).getProperties()
      return keys.map(({ name }) => quote(name)).join(' | ') || undefined
    }
    if (!ts.isTypeReferenceNode(node) || node.typeArguments) return undefined
    const named = this.#checker.getSymbolAtLocation(node.typeName)
    const symbol = named && resolveAlias(this.#checker, named)
    const [declaration, merged] = symbol?.declarations ?? []
    if (!symbol || !declaration || !isOurs(declaration)) return undefined
    // A file may have imported it under another name.
    if (this.#exported.has(symbol)) return this.#exported.get(symbol)
    if (merged) return undefined
    if (ts.isTypeAliasDeclaration(declaration) && !declaration.typeParameters) return this.#printOnce(declaration.type)
    return undefined
  }

  /** `(typeof SIZES)[number]` and `Settings['mode']`. */
  #expandIndex({ objectType, indexType }: ts.IndexedAccessTypeNode): string | undefined {
    const object = this.#checker.getTypeFromTypeNode(objectType)
    if (indexType.kind === ts.SyntaxKind.NumberKeyword && this.#checker.isTupleType(object)) {
      return this.#checker
        .getTypeArguments(object as ts.TypeReference)
        .map((each) => (each.isStringLiteral() ? quote(each.value) : this.#checker.typeToString(each)))
        .join(' | ')
    }
    if (!ts.isLiteralTypeNode(indexType) || !ts.isStringLiteral(indexType.literal)) return undefined
    const property = object.getProperty(indexType.literal.text)?.valueDeclaration
    return property && isOurs(property) && ts.isPropertySignature(property) && property.type
      ? this.#printOnce(property.type)
      : undefined
  }

  /** A type that refers to itself keeps its name there. */
  #printOnce(node: ts.TypeNode): string | undefined {
    if (this.#expanding.has(node)) return undefined
    this.#expanding.add(node)
    const text = this.print(node)
    this.#expanding.delete(node)
    return ts.isFunctionTypeNode(node) ? `(${text})` : text
  }
}

import { existsSync, readFileSync } from 'node:fs'
import ts from 'typescript-api'

export interface Example {
  /** Its export's name. `routes` holds what the examples request. */
  name: string
  title: string
  /** A module of its own, with the imports and data that it uses. */
  source: string
}

function namesDeclaredBy(statement: ts.Statement): string[] {
  const declarations = ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [statement]
  return declarations.flatMap((each) => {
    const { name } = each as { name?: ts.Node }
    return name ? [...namesIn(name)] : []
  })
}

/** The identifiers in a node, without the names of properties and JSX attributes. */
function namesIn(node: ts.Node, names = new Set<string>()): Set<string> {
  const { parent } = node
  const isKey = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)
  if (ts.isIdentifier(node) && !(isKey && parent.name === node)) names.add(node.text)
  node.forEachChild((child) => void namesIn(child, names))
  return names
}

function importOf(statement: ts.ImportDeclaration, used: Set<string>): string[] {
  const { importClause, moduleSpecifier } = statement
  if (!importClause) return [statement.getText()]
  const { namedBindings, name, isTypeOnly } = importClause
  if (name || !namedBindings || !ts.isNamedImports(namedBindings)) {
    return [...namesIn(importClause)].some((each) => used.has(each)) ? [statement.getText()] : []
  }
  const kept = namedBindings.elements.filter((each) => used.has(each.name.text)).map((each) => each.getText())
  if (kept.length === 0) return []
  return [`import ${isTypeOnly ? 'type ' : ''}{ ${kept.join(', ')} } from ${moduleSpecifier.getText()}`]
}

function standAlone(example: ts.Statement, { statements }: ts.SourceFile): string {
  const needed = new Set([example])
  const used = new Set<string>()
  for (const statement of needed) {
    namesIn(statement, used)
    for (const other of statements) if (namesDeclaredBy(other).some((name) => used.has(name))) needed.add(other)
  }
  const imports = statements.filter(ts.isImportDeclaration).flatMap((each) => importOf(each, used))
  const helpers = statements.filter((each) => each !== example && needed.has(each)).map((each) => each.getText())
  return [imports.join('\n'), ...helpers, example.getText()].filter(Boolean).join('\n\n')
}

/** The exports of a component's examples.tsx, in their written order. */
export function readExamples(folder: string): Example[] {
  const path = `src/components/${folder}/examples.tsx`
  if (!existsSync(path)) return []
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true)
  return file.statements.flatMap((statement) => {
    const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined
    const [name] = namesDeclaredBy(statement)
    if (!name || !modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return []
    const comment = statement.getChildren().findLast(ts.isJSDoc)?.comment
    const title = ts.getTextOfJSDocComment(comment)?.replace(/\s+/g, ' ') ?? name
    return { name, title, source: standAlone(statement, file) }
  })
}

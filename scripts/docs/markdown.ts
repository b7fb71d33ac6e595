import type { Api, CustomElement, Export, Member } from './model.js'
import type { Example } from './read-examples.js'

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``)
const blocks = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n')
const codeList = (names: string[]): string => names.map(code).join(', ')

/** Leaves out the columns that are empty in every row. */
function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return ''
  const filled = head.map((_, at) => rows.some((row) => row[at]))
  const line = (cells: string[]): string => {
    const kept = cells.filter((_, at) => filled[at]).map((cell) => cell.replaceAll('|', '\\|'))
    return `| ${kept.join(' | ')} |`
  }
  return [head, head.map(() => '---'), ...rows].map(line).join('\n')
}

/** A default is a value, or words with values in them. */
const defaultOf = (text = ''): string =>
  /^(?:'[^']*'|[\d._-]+|true|false|null|undefined|\[.*\]|\{.*\})$/.test(text)
    ? code(text)
    : text.replace(/(?<![\w`])'[^']*'(?![\w`])|^(?:true|false)\b/g, code)

function memberTable(noun: string, members: Member[]): string {
  const row = (member: Member): string[] => [
    code(member.name) + (member.optional ? '' : ' (required)'),
    code(member.type),
    defaultOf(member.default),
    member.description,
  ]
  const requiredFirst = members.toSorted((a, b) => Number(a.optional) - Number(b.optional))
  return table([noun, 'Type', 'Default', 'Description'], requiredFirst.map(row))
}

function describeComponent({ name, description, members }: Export, isAlone: boolean): string {
  const slots = members.find((member) => member.name === 'classNames')
  const slotNames = slots?.type.match(/(?<=')[\w-]+(?=')/g)
  const props = members.filter((member) => !member.global && !(slotNames && member === slots))
  return blocks(
    !isAlone && `### ${name}`,
    !isAlone && description,
    memberTable('Prop', props),
    !!slotNames && `Class slots, for \`classNames\`: ${codeList(slotNames)}.`,
    members.some((member) => member.global) &&
      'It also takes `id`, `class` and other global attributes, and any with a hyphen (`data-`, `aria-`, `hx-`).',
  )
}

function describeFunction({ name, description, types, members }: Export): string {
  const signatures = types.map((type) => code(name + type))
  const options = members.filter((member) => !member.global)
  return blocks(`### ${name}`, ...signatures, description, memberTable('Option', options))
}

function describeElement({ tag, description, attributes, members, events }: CustomElement): string {
  if (attributes.length + members.length + events.length === 0) return ''
  const properties = members
    .filter(({ method }) => !method)
    .map((each) => [code(each.name) + (each.readonly ? ' (read-only)' : ''), code(each.type), each.description])
  const methods = members.filter(({ method }) => method).map((each) => [code(each.name + each.type), each.description])
  return blocks(
    `## The ${code(`<${tag}>`)} element`,
    description,
    attributes.length > 0 && `It follows changes to these attributes: ${codeList(attributes)}.`,
    table(['Property', 'Type', 'Description'], properties),
    table(['Method', 'Description'], methods),
    table(
      ['Event', 'Description'],
      events.map((event) => [code(event.name), event.description]),
    ),
  )
}

function describeExamples(folder: string, examples: Example[]): string {
  const fenced = (source: string): string => `\`\`\`tsx\n${source}\n\`\`\``
  const routes = examples.find(({ name }) => name === 'routes')
  // The demo puts the live example where its comment stands.
  const shown = examples
    .filter((example) => example !== routes)
    .map(({ name, title, source }) => blocks(`### ${title}`, `<!-- example: ${name} -->`, fenced(source)))
  return blocks(
    shown.length > 0 && '## Examples',
    ...shown,
    routes && blocks('### Their routes', `These are mounted at \`/examples/${folder}\`.`, fenced(routes.source)),
  )
}

/** What stands between a component page's `generated` comments. */
export function componentReference(folder: string, api: Api, examples: Example[]): string {
  const own = api.exports.filter((each) => each.folder === folder && each.entry === 'winnow-ui')
  // The component that names the folder comes first.
  const isMain = ({ name }: Export): number => Number(name.toLowerCase() === folder.replaceAll('-', ''))
  const components = own.filter(({ kind }) => kind === 'component').sort((a, b) => isMain(b) - isMain(a))
  const functions = own.filter(({ kind }) => kind === 'function')
  return blocks(
    describeExamples(folder, examples),
    components.length > 0 && '## Props',
    ...components.map((each) => describeComponent(each, components.length === 1)),
    functions.length > 0 && '## Functions',
    ...functions.map(describeFunction),
    ...api.elements.filter((each) => each.folder === folder).map(describeElement),
  )
}

/** The components and functions that no component's page covers, by entry point. */
export function otherReference(api: Api, folders: string[]): string {
  const others = api.exports.filter(({ folder = '' }) => !folders.includes(folder))
  return blocks(
    ...api.entries.flatMap((entry) => {
      const described = others.flatMap((each) => {
        if (each.entry !== entry) return []
        if (each.kind === 'component') return describeComponent(each, false)
        return each.kind === 'function' ? describeFunction(each) : []
      })
      return described.length > 0 ? [`## ${code(entry)}`, ...described] : []
    }),
  )
}

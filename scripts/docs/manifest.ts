import type { CustomElement, Member } from './model.js'

function describeMember({ name, description, type, method, readonly }: Member): object {
  const common = { name, description: description || undefined }
  if (!method) return { kind: 'field', ...common, type: { text: type }, readonly: readonly || undefined }
  return {
    kind: 'method',
    ...common,
    parameters: method.parameters.map((each) => ({
      name: each.name,
      type: { text: each.type },
      optional: each.optional || undefined,
    })),
    return: { type: { text: method.returns } },
  }
}

function describeModule({ tag, className, description, attributes, members, events }: CustomElement): object {
  const path = `dist/elements/${tag}.js`
  const declaration = { name: className, module: path }
  const describeAttribute = (name: string): object => {
    const field = members.find((member) => member.name === name)
    return { name, description: field?.description, fieldName: field?.name, type: { text: field?.type ?? 'string' } }
  }
  return {
    kind: 'javascript-module',
    path,
    declarations: [
      {
        kind: 'class',
        name: className,
        description,
        customElement: true,
        tagName: tag,
        superclass: { name: 'HTMLElement', package: 'global:' },
        attributes: attributes.map(describeAttribute),
        members: members.map(describeMember),
        events: events.map((event) => ({ ...event, type: { text: event.type } })),
      },
    ],
    exports: [
      { kind: 'js', name: className, declaration },
      { kind: 'custom-element-definition', name: tag, declaration },
    ],
  }
}

/** The text of custom-elements.json, a Custom Elements Manifest. */
export function manifestOf(elements: CustomElement[]): string {
  const manifest = { schemaVersion: '2.1.0', readme: 'README.md', modules: elements.map(describeModule) }
  return `${JSON.stringify(manifest, null, 2)}\n`
}

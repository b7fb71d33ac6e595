/** A prop, an option, or a member of a class. */
export interface Member {
  name: string
  /** For a method, its signature: `(id: string): void`. */
  type: string
  description: string
  default?: string
  optional: boolean
  readonly: boolean
  method?: Signature
  /** It is one of the HTML attributes that every component passes on. */
  global: boolean
}

export interface Signature {
  /** As in `(id: string, options?: Options): void`. */
  text: string
  parameters: { name: string; type: string; optional: boolean }[]
  returns: string
}

/** One name that an entry point exports. */
export interface Export {
  /** What an app imports it from, such as `winnow-ui/query`. */
  entry: string
  name: string
  kind: 'component' | 'function' | 'class' | 'value' | 'type'
  /** Its folder in src/components, if it has one. */
  folder?: string
  description: string
  /** A function's signatures, a value's type, an alias's definition, or what a class extends. */
  types: string[]
  /** A component's props, a function's options, or the members of an interface or class. */
  members: Member[]
}

export interface ElementEvent {
  name: string
  type: string
  description: string
}

export interface CustomElement {
  tag: string
  className: string
  folder?: string
  description: string
  attributes: string[]
  members: Member[]
  events: ElementEvent[]
}

export interface Api {
  /** The paths in package.json's `exports`, and each element's own. */
  entries: string[]
  exports: Export[]
  elements: CustomElement[]
}

import type { Message } from '../text/format.js'
import { query as english, names } from './messages.js'

/** The language's strings: the `query` section of a catalogue. */
export type QueryMessages = {
  [Key in keyof typeof english]: (typeof english)[Key] extends string ? string : Message
}

/** The language that problems and descriptions are worded in. */
export interface WordingOptions {
  /** A BCP 47 tag, for numbers and dates. Defaults to `en`. */
  locale?: string
  /** Strings that replace the English ones. */
  messages?: Partial<QueryMessages>
}

export const messagesOf = ({ messages }: WordingOptions): QueryMessages =>
  messages ? { ...english, ...messages } : english

const NAME_KEYS = /* @__PURE__ */ new Map(Object.entries(names).map(([key, name]) => [name, key as keyof typeof names]))

/** Translates a label that is one of the predefined names. An app's other labels are its own to translate. */
export function translateName(label: string, messages: QueryMessages): string {
  const key = NAME_KEYS.get(label)
  return key ? messages[key] : label
}

/** A string with `{name}` placeholders, or one for each plural category of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })

/** Fills a message's placeholders. Numbers and the plural form follow `locale`. */
export function format(message: Message, values: Record<string, string | number> = {}, locale = 'en'): string {
  const template =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(locale).select(Number(values.count))] ?? message.other)
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? (values[name] ?? '').toLocaleString(locale) : placeholder,
  )
}

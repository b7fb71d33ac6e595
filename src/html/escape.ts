const SPECIAL = /[&<>"'\r]/
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g')
// The HTML parser turns a bare carriage return into a line feed, which would change a value.
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\r': '&#13;',
}

/** Makes text safe inside an element or a quoted attribute. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (char) => ENTITIES[char] ?? char) : text
}

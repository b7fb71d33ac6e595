// About what fits on a button in a sidebar or on a phone.
const LONGEST_SUMMARY = 36

/** The picked labels as one line, and whether a button has room for it. The server and the browser must agree. */
export function summarize(labels: string[], locale: string | undefined): [list: string, fits: boolean] {
  const list = labels.length > 1 ? new Intl.ListFormat(locale, { style: 'narrow' }).format(labels) : (labels[0] ?? '')
  return [list, labels.length < 2 || list.length <= LONGEST_SUMMARY]
}

// The words from which people and issues are generated. None of it describes a real person or project.
const list = (text: string): string[] => text.split(/\s*[,\n]\s*/)

export const GIVEN_NAMES = list(`Amara, Björn, Chloé, Dmitri, Elif, Farid, Grete, Hana, Iñigo, José, Kwame, Léa, Mei
  Noor, Oskar, Priya, Quentin, Rósa, Søren, Tomás, Uma, Viktor, Wanjiru, Ximena, Yusuf, Zoë, Aiko, Bruno, Carys`)

export const FAMILY_NAMES =
  list(`Abara, Bergström, Castillo, Dvořák, Eze, Fontaine, García, Haddad, Ito, Jensen, Kowalski
  Lindqvist, Müller, Nguyen, Okafor, Petrov, Rahman, Silva, Tanaka, Varga, Weiß, Yılmaz, Zhang`)

export const LABELS: [name: string, color: string, description: string][] = [
  ['bug', 'd73a4a', 'Something is broken'],
  ['enhancement', 'a2eeef', 'Something new or better'],
  ['needs triage', 'ededed', 'Nobody has looked at it yet'],
  ['docs', '0075ca', 'The manual needs work'],
  ['performance', 'fbca04', 'Too slow or too large'],
  ['accessibility', '0e8a16', 'Gets in the way of some people'],
  ['good first issue', '7057ff', 'A place to start'],
  ['help wanted', '008672', 'Open to anyone'],
  ['question', 'd876e3', 'Needs an answer, not a change'],
  ['regression', 'e99695', 'It used to work'],
  ['priority: high', 'b60205', 'Before anything else'],
  ['priority: low', 'c2e0c6', 'When there is time'],
  ['design', 'f9d0c4', 'Needs a decision on looks or flow'],
  ['i18n', '1d76db', 'Languages and regions'],
  ['security', '5319e7', 'Could expose data'],
  ['duplicate', 'cfd3d7', 'Reported before'],
]

export const MILESTONES: [name: string, description: string][] = [
  ['v1.0', 'The first stable release'],
  ['v1.1', 'Fixes and polish'],
  ['v2.0', 'Working offline'],
  ['v2.1', 'Teams and sharing'],
  ['Backlog', 'Wanted, without a date'],
]

export const PARTS =
  list(`login page, search box, date picker, CSV export, settings dialog, sidebar, file upload, dashboard
  notification badge, command palette, billing page, avatar menu, audit log, calendar view, Markdown preview, API client
  password reset, onboarding tour, résumé importer, webhook editor, activity feed, print layout, café finder, share sheet`)

export const FAULTS =
  list(`crashes, freezes, loses focus, shows stale data, renders twice, ignores the keyboard, flickers
  leaks memory, times out, drops the last row, overflows its box, forgets its state, returns a 500, scrolls to the top`)

export const WISHES = list(
  `Add undo to, Speed up, Document, Translate, Simplify, Add shortcuts to, Redesign, Add tests for`,
)

export const SETTINGS =
  list(`on Safari, in Firefox, on small screens, in dark mode, after signing out, with a screen reader
  when offline, with 10k rows, in right-to-left layouts, behind a proxy, at 200% zoom, after an upgrade, for new accounts
  on a slow network, in the Zürich region, with emoji in names, around midnight UTC, in a second tab`)

export const REPLIES = [
  'I can reproduce this on the latest release.',
  'Could you attach the log from when it happened?',
  'This began with the last dependency update.',
  'Reloading the page works around it for now.',
  'I have a fix on a branch. It still needs a test.',
  'It does not happen for me. Which version are you on?',
  'We should settle the design before changing this.',
  'The same cause may be behind a few other reports.',
]

import type { OcticonName } from 'winnow-ui'

export interface Section {
  href: string
  label: string
  icon: OcticonName
  summary: string
}

/** The parts of the demo, as the header and the home page list them. */
export const sections: Section[] = [
  {
    href: '/issues',
    label: 'Issues',
    icon: 'issue-opened',
    summary: 'An issue tracker made of the whole kit, with generated issues to search, sort, label and assign.',
  },
  {
    href: '/cities',
    label: 'Cities',
    icon: 'globe',
    summary: 'Search 135,233 real cities in SQLite with one filter box, then pick some of them in a form.',
  },
  {
    href: '/docs',
    label: 'Manual',
    icon: 'book',
    summary: 'Every component with live examples, its props and its keys, and guides to queries, SQL and icons.',
  },
]

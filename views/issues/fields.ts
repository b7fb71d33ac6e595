import type { SelectPanelProps } from 'winnow-ui'
import type { IssueSources } from '../../fragments/issues.js'
import { LIMITS } from '../../server/issues/input.js'

/** The panels that the sidebar and the new-issue form share, by field name. */
export const PANELS = {
  assignees: {
    title: 'Assignees',
    placeholder: 'Filter people',
    selectVariant: 'multiple',
    max: LIMITS.assignees,
    src: '/issues/people',
  },
  labels: {
    title: 'Labels',
    placeholder: 'Filter or create labels',
    selectVariant: 'multiple',
    max: LIMITS.labels,
    src: '/issues/labels',
    createSrc: '/issues/labels',
  },
  milestone: {
    title: 'Milestone',
    placeholder: 'Filter milestones',
    fetchStrategy: 'eventually-local',
    src: '/issues/milestones',
  },
} satisfies Record<keyof IssueSources, SelectPanelProps>

export const FIELDS = Object.keys(PANELS) as (keyof IssueSources)[]

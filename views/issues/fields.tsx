import type { JSX } from 'hono/jsx/jsx-runtime'
import { type SelectPanelProps, TextInput } from 'winnow-ui'
import type { IssueSources } from '../../fragments/issues.js'
import { LIMITS } from '../../server/issues/input.js'

/** The panels that the tracker's forms share, by field name. */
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

/** The stylesheet hides such a footer once the panel has its script, which saves and creates labels by itself. */
export const PLAIN_FOOTER = { footer: 'without-scripts' }

export function NewLabelField({ form }: { form?: FormData }): JSX.Element {
  const value = form?.get('new-label')?.toString()
  return (
    <TextInput
      id="new-label"
      name="new-label"
      aria-label="New label"
      placeholder="New label"
      maxlength={LIMITS.labelName}
      value={value}
    />
  )
}

import type { JSX } from 'hono/jsx/jsx-runtime'
import { Icon, type IconData, Octicon } from 'winnow-ui'

/** Sizes */
export const Sizes = (): JSX.Element => (
  <p>
    <Octicon icon="telescope" /> <Octicon icon="telescope" size="medium" /> <Octicon icon="telescope" size={32} />{' '}
    <Octicon icon="telescope" size="xlarge" /> <Octicon icon="telescope" size="xxlarge" />
  </p>
)

/** Tones */
export const Tones = (): JSX.Element => (
  <p>
    <Octicon icon="issue-draft" tone="subtle" /> Draft <Octicon icon="issue-opened" tone="success" /> Open{' '}
    <Octicon icon="alert" tone="warning" /> Stale <Octicon icon="x-circle" tone="danger" /> Failed{' '}
    <Octicon icon="info" tone="info" /> Note <Octicon icon="git-merge" tone="discovery" /> Merged
  </p>
)

/** An icon with no text beside it has a label */
export const Labelled = (): JSX.Element => <Octicon icon="lock" aria-label="Private" />

/** A stroke icon with a second colour */
export const StrokeAndSecondColor = (): JSX.Element => {
  const done: IconData = {
    pack: 'acme',
    name: 'done',
    drawings: [
      {
        width: 24,
        height: 24,
        paint: { fill: 'none', stroke: 'currentColor', 'stroke-width': '2', 'stroke-linecap': 'round' },
        twoTone: 'opacity',
        body: '<circle cx="12" cy="12" r="10" opacity=".3"/><path d="m8 12 3 3m0 0 5-6"/>',
      },
    ],
  }
  return (
    <p>
      <Icon icon={done} size={48} /> <Icon icon={done} size={48} strokeWidth={1.5} absoluteStrokeWidth />{' '}
      <Icon icon={done} size={48} secondaryColor="#54aeff" />
    </p>
  )
}

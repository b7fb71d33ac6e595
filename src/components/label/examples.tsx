import type { JSX } from 'hono/jsx/jsx-runtime'
import { Label, Stack } from 'winnow-ui'

/** Any colour */
export const Colours = (): JSX.Element => (
  <Stack direction="row" gap="condensed" align="center" wrap>
    <Label color="d73a4a">bug</Label>
    <Label color="#a2eeef">enhancement</Label>
    <Label color="rebeccapurple">good first issue</Label>
    <Label color="rgb(251 202 4)">question</Label>
    <Label color="fff">wontfix</Label>
    <Label color="000">security</Label>
  </Stack>
)

/** The colours of the theme */
export const Variants = (): JSX.Element => (
  <Stack direction="row" gap="condensed" align="center" wrap>
    <Label>Draft</Label>
    <Label variant="accent">New</Label>
    <Label variant="success">Passing</Label>
    <Label variant="attention">Pending</Label>
    <Label variant="danger">Failing</Label>
    <Label variant="done">Merged</Label>
  </Stack>
)

/** A large link with an icon */
export const Link = (): JSX.Element => (
  <Label color="0e8a16" size="large" icon="tag" href="?q=label:ready">
    ready for review by the accessibility and localisation teams
  </Label>
)

import type { JSX } from 'hono/jsx/jsx-runtime'
import { Skeleton, Stack } from 'winnow-ui'

/** An avatar and lines of text */
export const Comment = (): JSX.Element => (
  <Stack direction="row">
    <Skeleton variant="avatar" label={null} />
    <Skeleton lines={3} label="Loading the comment" />
  </Stack>
)

/** A box */
export const Box = (): JSX.Element => <Skeleton variant="box" label="Loading the chart" />

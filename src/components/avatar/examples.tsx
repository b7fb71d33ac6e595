import { Hono } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import { Avatar, AvatarStack, Stack } from 'winnow-ui'

/** A picture, and initials where there is none */
export const Picture = (): JSX.Element => (
  <Stack direction="row" gap="condensed" align="center" wrap>
    <Avatar name="Ada Lovelace" src="/examples/avatar/ada.svg" size={48} />
    <Avatar name="Grace Hopper" size={48} />
    <Avatar name="Katherine Johnson" size={32} />
    <Avatar name="Alan Turing" />
    <Avatar name="Release team" size={32} square />
  </Stack>
)

/** A stack */
export const Several = (): JSX.Element => (
  <AvatarStack
    size={32}
    total={12}
    people={[
      { name: 'Ada Lovelace', src: '/examples/avatar/ada.svg' },
      { name: 'Grace Hopper' },
      { name: 'Alan Turing' },
    ]}
  />
)

const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8" fill="#fff">
<path d="M0 0h8v8H0z" fill="#8250df"/><circle cx="4" cy="3" r="1.5"/><circle cx="4" cy="8" r="3"/></svg>`

export const routes = new Hono().get('/ada.svg', (c) => c.body(PICTURE, 200, { 'Content-Type': 'image/svg+xml' }))

import type { JSX } from 'hono/jsx/jsx-runtime'
import { assetUrl } from '../../http/assets.js'

/** Has an element's own script fetched, if the page's scripts have not defined the element. */
export const Load = ({ tag }: { tag: string }): JSX.Element => (
  <wn-loader data-tag={tag} data-hash={/(\w+)\.js$/.exec(assetUrl(`${tag}.js`))?.[1]} hidden />
)

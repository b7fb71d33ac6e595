import type { JSX } from 'hono/jsx/jsx-runtime'
import { FindBar } from 'winnow-ui'

/** Click in the text, then press Ctrl+F */
export const InArticle = (): JSX.Element => (
  <>
    <FindBar for="find-article" label="Find in the article" />
    <div id="find-article">
      <p>
        To <b>winnow</b> grain is to throw it into the wind. The wind takes the chaff, and the grain falls back.
      </p>
      <p>
        A <i>winnow</i>ing basket does the same on a still day.
      </p>
    </div>
  </>
)

import type { JSX } from 'hono/jsx/jsx-runtime'
import { Accordion, AccordionItem, Counter } from 'winnow-ui'

/** One open at a time */
export const OneAtATime = (): JSX.Element => (
  <Accordion name="search-help">
    <AccordionItem title="How do I leave something out?" open>
      Put a minus sign before it, as in -label:bug.
    </AccordionItem>
    <AccordionItem title="How do I search for a phrase?">Put it in double quotes.</AccordionItem>
  </Accordion>
)

/** Each on its own */
export const Independent = (): JSX.Element => (
  <Accordion>
    <AccordionItem
      title={
        <>
          Open <Counter count={12} />
        </>
      }
    >
      Twelve issues are open.
    </AccordionItem>
    <AccordionItem
      title={
        <>
          Closed <Counter count={48} />
        </>
      }
    >
      Forty-eight issues are closed.
    </AccordionItem>
  </Accordion>
)

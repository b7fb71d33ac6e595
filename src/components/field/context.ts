import { createContext, useContext } from 'hono/jsx'

/** What a control tells the Field around it. */
export interface FieldClaim {
  /** The id that the app gave the control, if any. */
  id?: string
  name?: string
  /** What the id of the focusable part adds to the control's own, such as `-button`. */
  focusSuffix?: string
  /** Set by a group of inputs, which a `<label>` cannot point at. */
  group?: boolean
}

/** What a Field tells its control. */
export interface FieldWiring {
  /** The id that the control must take. */
  id: string
  labelId: string
  /** For `aria-describedby`: the ids of the error and the hint. */
  describedBy: string | undefined
  invalid: boolean
  required: boolean
}

export const FieldContext = createContext<((claim: FieldClaim) => FieldWiring | undefined) | undefined>(undefined)

/** The wiring of the Field around a control. Only the first control that asks gets it, so call it once. */
export const useField = (claim: FieldClaim = {}): FieldWiring | undefined => useContext(FieldContext)?.(claim)

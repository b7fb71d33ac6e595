import { classes, forward } from '../../html/attributes.js'
import type { Messages } from '../../i18n/messages.js'
import type { FieldWiring } from '../field/context.js'
import type { Contents, Plan } from './plan.js'
import type { SelectPanelPart, SelectPanelProps } from './props.js'

/** Everything that the views of one panel render from. */
export interface Panel {
  props: SelectPanelProps
  plan: Plan
  contents: Contents
  /** What the ids of the parts start with. */
  id: string
  ids: Record<'dialog' | 'title' | 'subtitle' | 'list', string>
  field: FieldWiring | undefined
  locale: string
  messages: Messages['selectPanel'] & Messages['common']
}

/** A part's own class with the app's classes and attributes. */
export function partOf({ props }: Panel, part: SelectPanelPart): Record<string, string | true> {
  const attributes = props.attributes?.[part]
  return {
    ...forward('SelectPanel', attributes),
    class: classes(`wn-select-panel-${part}`, props.classNames?.[part], attributes?.class),
  }
}

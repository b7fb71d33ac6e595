export type { SelectPanelProps } from './props.js'
export { type ReadSelectionOptions, readSelection, SelectionError } from './read-selection.js'
export { isPanelSearch, type Submitted } from './submitted.js'
export { SelectPanel } from './view.js'

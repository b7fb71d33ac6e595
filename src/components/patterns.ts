export {
  memorySavedSearches,
  type SavedSearch,
  SavedSearchError,
  type SavedSearchErrorCode,
  type SavedSearchLimits,
  type SavedSearchStore,
} from '../sources/saved-searches.js'
export { FindBar, type FindBarProps } from './find-bar/view.js'
export { Highlight, type HighlightProps } from './highlight/view.js'
export { ListFilter, type ListFilterProps } from './list-filter/view.js'
export { QualifierPanel, type QualifierPanelProps } from './qualifier-panel/view.js'
export { queryBuilder } from './query-dialog/route.js'
export { QueryDialog, type QueryDialogProps } from './query-dialog/view.js'
export { type SavedSearchesOptions, savedSearches } from './saved-searches/route.js'
export { SavedSearches, type SavedSearchesProps } from './saved-searches/view.js'

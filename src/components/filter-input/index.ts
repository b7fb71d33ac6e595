export { type SuggestionsOptions, suggestions } from './route.js'
export { FilterInput, type FilterInputProps } from './view.js'

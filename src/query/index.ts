export { fold } from '../text/fold.js'
export type {
  Choice,
  ChoiceQualifier,
  DefinedQualifier,
  Field,
  FilterDefinition,
  Qualifier,
  QualifierAlias,
  QualifierOptions,
  QualifierType,
  ScalarQualifier,
  SourceQualifier,
} from './definition.js'
export { defineFilter, type Filter } from './filter.js'
export * as qualifiers from './predefined.js'
export { type Predicate, toPredicate } from './predicate.js'
export type { AddOptions, Query, ReplaceOptions, TermOptions } from './query.js'
export type { QueryContext } from './resolve.js'
export type * from './tree.js'
export type { QueryMessages, WordingOptions } from './wording.js'

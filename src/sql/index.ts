export { createSavedSearchesTable, type SqlSavedSearchesOptions, sqlSavedSearches } from './saved-searches.js'
export { type SqlSourceOptions, sqlSource } from './sql-source.js'
export { type ToSqlOptions, toSql } from './to-sql.js'
export type * from './types.js'

export { type SqlSourceOptions, sqlSource } from './sql-source.js'
export type { SqlColumn, SqlCondition, SqlDialect, SqlText } from './types.js'

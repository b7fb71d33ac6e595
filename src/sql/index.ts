export { type SqlSourceOptions, sqlSource } from './sql-source.js'
export { type ToSqlOptions, toSql } from './to-sql.js'
export type * from './types.js'

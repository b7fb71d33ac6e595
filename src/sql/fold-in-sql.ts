import { type Expression, sql } from 'kysely'
import { ignoredBy, spellingsOf } from './spellings.js'
import type { SqlDialect } from './types.js'

// Enough to rule out nearly every row, and far below SQLite's limit on a pattern's length.
const SKETCH_LENGTH = 24

/** A GLOB class. `]` is literal only at the start, `^` anywhere else, and `-` at the end. */
function globClass(characters: string[]): string {
  if (characters.length === 1 && characters[0] === '^') return '^'
  const place = (character: string): number => (character === ']' ? -1 : character === '-' ? 2 : +(character === '^'))
  return `[${characters.toSorted((a, b) => place(a) - place(b)).join('')}]`
}

function inSqlite(text: Expression<unknown>, needle: string): Expression<string> {
  const spellings = spellingsOf(needle)
  const ignored = ignoredBy(needle)
  const variantsOf = (letter: string): string[] => spellings.filter(([, to]) => to === letter).map(([from]) => from)
  const sketch = [...needle].slice(0, SKETCH_LENGTH).map((letter) => globClass([letter, ...variantsOf(letter)]))
  const growing = spellings.filter(([, to]) => [...to].length > 1).map(([from]) => from)
  const table = JSON.stringify(Object.fromEntries(spellings.map(([from, to]) => [from.codePointAt(0), to])))
  // Only a row that could match pays for the loop, which replaces one distinct character at each step.
  return sql`case when ${text} not glob '*[^ -~]*' then lower(${text})
    when ${text} glob ${`*${sketch.join('')}*`} or ${text} glob ${`*[${ignored}${growing.join('')}]*`} then (
      with recursive winnow_fold(done, rest) as (
        select ${text}, ${text} union all
        select replace(done, substr(rest, 1, 1), coalesce(
          ${table} ->> format('$.%d', unicode(rest)), iif(rest glob ${`[${ignored}]*`}, '', substr(rest, 1, 1))
        )), replace(rest, substr(rest, 1, 1), '')
        from winnow_fold where length(rest) > 0
      ) select done from winnow_fold where length(rest) = 0
    ) end`
}

function inPostgres(text: Expression<unknown>, needle: string): Expression<string> {
  const table = JSON.stringify(Object.fromEntries(spellingsOf(needle)))
  // The C collation keeps the server's locale out of it: a Turkish one would lower I to a dotless ı.
  const bytes = sql`${text} collate "C"`
  return sql`case when ${bytes} !~ '[^ -~]' then lower(${bytes})
    else array_to_string(array(
      select coalesce(cast(cast(${table} as text) as jsonb) ->> winnow_letter, winnow_letter)
      from unnest(string_to_array(regexp_replace(${bytes}, ${`[${ignoredBy(needle)}]`}, '', 'g'), null)) as winnow_letter
    ), '') end`
}

/**
 * Folds a column inside the database, as far as comparing it with `needle` needs. Neither database has `fold`, and
 * not every driver can register a function.
 */
export function foldInSql(column: Expression<unknown>, needle: string, dialect: SqlDialect): Expression<string> {
  const text = sql`cast(${column} as text)`
  return dialect === 'sqlite' ? inSqlite(text, needle) : inPostgres(text, needle)
}

// An inverted index of each issue's state, author, milestone, labels and assignees. Indexes of single columns cannot
// tell which issues have both of two common values. This one can, without reading an issue. Triggers keep it current.
// It is the stored format of migration 0005: other terms need a migration of their own.
import { sql } from 'kysely'
import type { Store } from './schema.js'

/** A term is its field's letter and a value. The letter alone says that the field has a value. */
export const TERM_LETTERS: Partial<Record<string, string>> = {
  state: 's',
  author: 'u',
  milestone: 'm',
  label: 'l',
  assignee: 'a',
}

/** Every issue has a state. */
export const EVERY_ISSUE = 's'

/** In SQLite, the letter of a title's last two characters, together and apart. No trigram starts with them. */
export const TITLE_END = 'e'

const IS_CHANGED = '(old.state, old.author, old.milestone) is distinct from (new.state, new.author, new.milestone)'

const TRIGGERS = [
  { name: 'issue_terms_opened', table: 'issues', event: 'insert', id: 'new.id' },
  { name: 'issue_terms_edited', table: 'issues', event: 'update', id: 'new.id', when: IS_CHANGED },
  { name: 'issue_terms_labelled', table: 'issue_labels', event: 'insert', id: 'new.issue_id' },
  { name: 'issue_terms_unlabelled', table: 'issue_labels', event: 'delete', id: 'old.issue_id' },
  { name: 'issue_terms_assigned', table: 'issue_assignees', event: 'insert', id: 'new.issue_id' },
  { name: 'issue_terms_unassigned', table: 'issue_assignees', event: 'delete', id: 'old.issue_id' },
]

// Values are in hexadecimal, so that each is one token whatever it holds.
const FILL_SQLITE = `insert or replace into issue_terms (rowid, terms) select id, concat_ws(' ',
    's s' || hex(state), 'u u' || hex(author), iif(milestone <> '', 'm m' || hex(milestone), null),
    (select 'l ' || group_concat('l' || hex(value), ' ') from issue_labels where issue_id = issues.id),
    (select 'a ' || group_concat('a' || hex(value), ' ') from issue_assignees where issue_id = issues.id),
    'e' || hex(substr(folded, -2)), 'e' || hex(substr(folded, -2, 1)), 'e' || hex(substr(folded, -1))
  ) from issues`

const IN_SQLITE = [
  `create virtual table issue_terms using fts5(terms, content='', contentless_delete=1, detail=none, tokenize=ascii)`,
  FILL_SQLITE,
  `insert into issue_terms (issue_terms) values ('optimize')`,
  `create virtual table issue_trigrams using fts5vocab(issue_search, instance)`,
  ...TRIGGERS.map(
    ({ name, table, event, id, when = 'true' }) =>
      `create trigger ${name} after ${event} on ${table} when ${when} begin ${FILL_SQLITE} where id = ${id}; end`,
  ),
]

const FILL_POSTGRES = `insert into issue_terms select id, array_to_tsvector(array['s', 's' || state, 'u', 'u' || author]
    || case when milestone <> '' then array['m', 'm' || milestone] end
    || (select array_agg('l' || value) || 'l'::text from issue_labels where issue_id = issues.id having count(*) > 0)
    || (select array_agg('a' || value) || 'a'::text from issue_assignees where issue_id = issues.id having count(*) > 0)
  ) from issues`

const IN_POSTGRES = [
  // Every write starts at this table, so none slips in between the filling and the triggers.
  'lock table issues in exclusive mode',
  'create table issue_terms (issue_id integer not null, terms tsvector not null)',
  `${FILL_POSTGRES} order by id`,
  'alter table issue_terms add primary key (issue_id)',
  'create index issue_terms_terms on issue_terms using gin (terms) with (fastupdate = off)',
  'analyze issue_terms',
  // Deferred, so that an edit of many labels writes its issue's terms once.
  ...TRIGGERS.flatMap(({ name, table, event, id, when = 'true' }) => [
    `create function ${name}() returns trigger language plpgsql as $$ begin ${FILL_POSTGRES} where id = ${id}
      on conflict (issue_id) do update set terms = excluded.terms where issue_terms.terms <> excluded.terms;
      return null; end $$`,
    `create constraint trigger ${name} after ${event} on ${table} initially deferred
      for each row when (${when}) execute function ${name}()`,
  ]),
]

export async function createTermIndex({ db, dialect }: Store): Promise<void> {
  for (const statement of dialect === 'sqlite' ? IN_SQLITE : IN_POSTGRES) await sql.raw(statement).execute(db)
}

export async function dropTermIndex({ db, dialect }: Store): Promise<void> {
  for (const { name } of TRIGGERS) {
    await sql.raw(dialect === 'sqlite' ? `drop trigger ${name}` : `drop function ${name} cascade`).execute(db)
  }
  await db.schema.dropTable('issue_terms').execute()
  if (dialect === 'sqlite') await db.schema.dropTable('issue_trigrams').execute()
}

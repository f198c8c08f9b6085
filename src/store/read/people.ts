import type { Database } from "../connection/index.ts";
import { rowFor, rowsFor } from "./align.ts";
import { pageSize } from "./page.ts";
import { PERSON, type PersonRow } from "./rows.ts";
import { anyOf, limitTo, selectPrepared, sql } from "./sql.ts";

export interface WordingRow {
  text: string;
  mentionCount: number;
}

/** The order of the rows `p`. */
export const BEST_ATTESTED_PERSON = sql`p.proofs DESC, p.mention_count DESC, p.id`;

/** The id of a merged person gives the survivor. */
export async function peopleById(database: Database, ids: readonly number[]): Promise<(PersonRow | null)[]> {
  const rows = await selectPrepared<PersonRow>(database, sql`SELECT ${PERSON} FROM person p WHERE id = ${anyOf(ids)}`);
  const people = rowFor(ids, rows, (row) => row.id);
  const missing = ids.filter((_, at) => !people[at]);
  if (missing.length === 0) return people;
  const survivors = await selectPrepared<PersonRow & { formerId: number }>(
    database,
    sql`SELECT former.id AS "formerId", ${PERSON} FROM former_person_id former JOIN person p ON p.id = former.person_id
        WHERE former.id = ${anyOf(missing)}`,
  );
  return rowFor(ids, survivors, (row) => row.formerId).map((row, at) => people[at] ?? row);
}

/** The others with each person's surname, best attested first. */
export async function homonymsOf(
  database: Database,
  people: readonly PersonRow[],
  { first }: { first?: number | null },
): Promise<PersonRow[][]> {
  const size = pageSize(first);
  const keys = people.map((person) => person.surnameKey);
  const rows = await selectPrepared<PersonRow>(
    database,
    sql`SELECT ${PERSON} FROM unnest(${[...new Set(keys)]}::text[]) AS cluster(key)
        CROSS JOIN LATERAL (
          SELECT * FROM person p WHERE surname_key = cluster.key ORDER BY ${BEST_ATTESTED_PERSON} ${limitTo(size + 1)}
        ) p ORDER BY ${BEST_ATTESTED_PERSON}`,
  );
  return rowsFor(keys, rows, (row) => row.surnameKey).map((cluster, at) =>
    cluster.filter(({ id }) => id !== people[at].id).slice(0, size),
  );
}

/** Best attested first. */
export async function namesOf(database: Database, personIds: readonly number[]): Promise<string[][]> {
  const rows = await selectPrepared<{ personId: number; text: string }>(
    database,
    sql`SELECT person_id AS "personId", text FROM person_name WHERE person_id = ${anyOf(personIds)}
        ORDER BY proofs DESC, text`,
  );
  return rowsFor(personIds, rows, (row) => row.personId).map((names) => names.map(({ text }) => text));
}

/** The ways in which each person is referred to, most frequent first. */
export async function wordingsOf(
  database: Database,
  personIds: readonly number[],
  { first }: { first?: number | null },
): Promise<WordingRow[][]> {
  const rows = await selectPrepared<WordingRow & { personId: number }>(
    database,
    sql`
    SELECT owner.id AS "personId", w.text, w.mention_count AS "mentionCount"
    FROM unnest(${[...new Set(personIds)]}::int[]) AS owner(id)
    CROSS JOIN LATERAL (
      SELECT text, mention_count FROM wording WHERE person_id = owner.id
      ORDER BY mention_count DESC, text ${limitTo(pageSize(first))}
    ) w
    ORDER BY w.mention_count DESC, w.text`,
  );
  return rowsFor(personIds, rows, (row) => row.personId);
}

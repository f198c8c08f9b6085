import type { Database } from "../connection/index.ts";
import type { Person, Prisma } from "../generated/client.ts";
import { rowFor, rowsFor } from "./align.ts";
import { pageSize } from "./page.ts";

export type PersonRow = Person;

export interface WordingRow {
  text: string;
  mentionCount: number;
}

export const BEST_ATTESTED_PERSON: Prisma.PersonOrderByWithRelationInput[] = [
  { proofs: "desc" },
  { mentionCount: "desc" },
  { id: "asc" },
];

/** The id of a merged person gives the survivor. */
export async function peopleById({ prisma }: Database, ids: readonly number[]): Promise<(PersonRow | null)[]> {
  const people = rowFor(ids, await prisma.person.findMany({ where: { id: { in: [...ids] } } }), (row) => row.id);
  const missing = ids.filter((_, at) => !people[at]);
  if (missing.length === 0) return people;
  const former = await prisma.formerPersonId.findMany({ where: { id: { in: missing } }, include: { person: true } });
  return rowFor(ids, former, (row) => row.id).map((row, at) => people[at] ?? row?.person ?? null);
}

/** The others with each person's surname, best attested first. */
export async function homonymsOf(
  { prisma }: Database,
  people: readonly PersonRow[],
  { first }: { first?: number | null },
): Promise<PersonRow[][]> {
  const size = pageSize(first);
  const keys = people.map((person) => person.surnameKey);
  const rows = await prisma.person.findMany({ where: { surnameKey: { in: keys } }, orderBy: BEST_ATTESTED_PERSON });
  return rowsFor(keys, rows, (row) => row.surnameKey).map((cluster, at) =>
    cluster.filter(({ id }) => id !== people[at].id).slice(0, size),
  );
}

/** Best attested first. */
export async function namesOf({ prisma }: Database, personIds: readonly number[]): Promise<string[][]> {
  const rows = await prisma.personName.findMany({
    where: { personId: { in: [...personIds] } },
    orderBy: [{ proofs: "desc" }, { text: "asc" }],
    select: { personId: true, text: true },
  });
  return rowsFor(personIds, rows, (row) => row.personId).map((names) => names.map(({ text }) => text));
}

/** The ways in which each person is referred to, most frequent first. */
export async function wordingsOf(
  { prisma }: Database,
  personIds: readonly number[],
  { first }: { first?: number | null },
): Promise<WordingRow[][]> {
  const rows = await prisma.$queryRaw<(WordingRow & { personId: number })[]>`
    SELECT owner.id AS "personId", w.text, w.mention_count AS "mentionCount"
    FROM unnest(${[...new Set(personIds)]}::int[]) AS owner(id)
    CROSS JOIN LATERAL (
      SELECT text, mention_count FROM wording WHERE person_id = owner.id
      ORDER BY mention_count DESC, text LIMIT ${pageSize(first)}
    ) w
    ORDER BY w.mention_count DESC, w.text`;
  return rowsFor(personIds, rows, (row) => row.personId);
}

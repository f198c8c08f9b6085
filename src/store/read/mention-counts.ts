import type { Database } from "../connection/index.ts";
import { rowFor, rowsInSlots } from "./align.ts";
import { UNDATED } from "./days.ts";
import { type Sql, sql } from "./sql.ts";
import { articleIdOf, isFiltered, type MentionFilter, overSubjects, type Subject } from "./subject.ts";

export interface MonthCount {
  /** `YYYY-MM`. */
  month: string;
  mentionCount: number;
  articleCount: number;
}

export async function mentionCounts(
  database: Database,
  subjects: readonly Subject[],
  filter: MentionFilter,
): Promise<number[]> {
  const stored = isFiltered(filter) ? null : await storedCounts(database, subjects);
  return stored ?? (await countDistinct(database, subjects, filter, sql`id`));
}

export function articleCounts(
  database: Database,
  subjects: readonly Subject[],
  filter: MentionFilter,
): Promise<number[]> {
  return countDistinct(database, subjects, filter, articleIdOf(sql`id`));
}

/** The months that have a mention, oldest first. */
export async function monthCounts(
  { prisma }: Database,
  subjects: readonly Subject[],
  filter: MentionFilter,
): Promise<MonthCount[][]> {
  const rows = await prisma.$queryRaw<(MonthCount & { slot: number })[]>`
    SELECT slot, to_char(sort_day, 'YYYY-MM') AS month,
      count(DISTINCT id)::int AS "mentionCount", count(DISTINCT ${articleIdOf(sql`id`)})::int AS "articleCount"
    FROM (${overSubjects(subjects, filter, (mentions) => mentions)}) mentions
    WHERE sort_day < ${UNDATED}::date GROUP BY 1, 2 ORDER BY 2`;
  return rowsInSlots(subjects, rows);
}

/** The counts that people and tenures keep; null unless each subject is one person, or each one tenure. */
async function storedCounts({ prisma }: Database, subjects: readonly Subject[]): Promise<number[] | null> {
  const { kind } = subjects[0];
  const ids = subjects.flatMap((subject) =>
    subject.kind === kind && subject.kind !== "ROLE" && subject.ids.length === 1 ? subject.ids : [],
  );
  if (ids.length < subjects.length) return null;
  const query = { where: { id: { in: ids } }, select: { id: true, mentionCount: true } } as const;
  const rows = await (kind === "PEOPLE" ? prisma.person.findMany(query) : prisma.tenure.findMany(query));
  return rowFor(ids, rows, (row) => row.id).map((row) => row?.mentionCount ?? 0);
}

async function countDistinct(
  { prisma }: Database,
  subjects: readonly Subject[],
  filter: MentionFilter,
  key: Sql,
): Promise<number[]> {
  const rows = await prisma.$queryRaw<{ slot: number; count: number }[]>`
    SELECT slot, count(DISTINCT ${key})::int AS count
    FROM (${overSubjects(subjects, filter, (mentions) => mentions)}) mentions GROUP BY slot`;
  return rowsInSlots(subjects, rows).map(([row]) => row?.count ?? 0);
}

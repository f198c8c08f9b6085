import type { Database } from "../connection/index.ts";
import { rowsInSlots } from "./align.ts";
import { UNDATED } from "./days.ts";
import { inRole } from "./in-role.ts";
import { lookUp, type Sql, select, selectPrepared, sql, unionOf } from "./sql.ts";
import { articleIdOf, isFiltered, type MentionFilter, overSubjects, ownersOf, type Subject } from "./subject.ts";

export interface MonthCount {
  /** `YYYY-MM`. */
  month: string;
  mentionCount: number;
  articleCount: number;
}

interface Count {
  slot: number;
  count: number;
}

export function mentionCounts(
  database: Database,
  subjects: readonly Subject[],
  filter: MentionFilter,
): Promise<number[]> {
  return isFiltered(filter) ? countDistinct(database, subjects, filter, sql`id`) : storedCounts(database, subjects);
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
  database: Database,
  subjects: readonly Subject[],
  filter: MentionFilter,
): Promise<MonthCount[][]> {
  const rows = await select<MonthCount & { slot: number }>(
    database,
    sql`SELECT slot, to_char(sort_day, 'YYYY-MM') AS month,
          sum(mentions)::int AS "mentionCount", sum(articles)::int AS "articleCount"
        FROM (
          SELECT slot, sort_day, count(DISTINCT id) AS mentions, count(DISTINCT ${articleIdOf(sql`id`)}) AS articles
          FROM (${overSubjects(subjects, filter, "ALL", (mentions) => mentions)}) mentions
          WHERE sort_day < ${UNDATED}::date GROUP BY 1, 2
        ) days GROUP BY 1, 2 ORDER BY 2`,
  );
  return rowsInSlots(subjects, rows);
}

/** Adds up the counts that people and tenures keep. Tenures of one person may share a mention, so those alone are read. */
async function storedCounts(database: Database, subjects: readonly Subject[]): Promise<number[]> {
  const roles = subjects.flatMap((subject, slot) =>
    subject.kind === "ROLE"
      ? sql`SELECT ${slot}::int, id, person_id, mention_count FROM tenure t WHERE ${inRole(subject.role)}`
      : [],
  );
  const listed = sql`
    SELECT slot, t.id, person_id, mention_count FROM ${ownersOf(subjects, "TENURES")} ${lookUp("tenure", "t", sql`owner.id`)}`;
  const rows = await (roles.length > 0 ? select : selectPrepared)<Count>(
    database,
    sql`WITH held AS (
          SELECT *, count(*) OVER (PARTITION BY slot, person_id) > 1 AS shares FROM (${unionOf([listed, ...roles])}) t)
        SELECT slot, sum(count)::int AS count FROM (
          SELECT slot, mention_count AS count FROM ${ownersOf(subjects, "PEOPLE")} ${lookUp("person", "p", sql`owner.id`)}
          UNION ALL SELECT slot, mention_count FROM held WHERE NOT shares
          UNION ALL SELECT slot, (SELECT count(DISTINCT mention_id) FROM mention_tenure WHERE tenure_id = ANY(ids))
          FROM (SELECT slot, array_agg(id) AS ids FROM held WHERE shares GROUP BY slot, person_id) career
        ) part GROUP BY slot`,
  );
  return countsInSlots(subjects, rows);
}

async function countDistinct(
  database: Database,
  subjects: readonly Subject[],
  filter: MentionFilter,
  key: Sql,
): Promise<number[]> {
  const rows = await select<Count>(
    database,
    sql`SELECT slot, count(DISTINCT ${key})::int AS count
        FROM (${overSubjects(subjects, filter, "ALL", (mentions) => mentions)}) mentions GROUP BY slot`,
  );
  return countsInSlots(subjects, rows);
}

function countsInSlots(subjects: readonly Subject[], rows: Count[]): number[] {
  return rowsInSlots(subjects, rows).map(([row]) => row?.count ?? 0);
}

import type { Database } from "../connection/index.ts";

const WORTH_ANALYSING = 1000;

/**
 * Has the planner look at the tables after a load that has changed them much.
 * An embedded server may well stop before autovacuum gets round to it.
 */
export async function refreshStatistics(database: Database, newMentions: number): Promise<void> {
  if (newMentions < WORTH_ANALYSING) return;
  const { rows } = await database.pool.query("SELECT reltuples AS known FROM pg_class WHERE oid = 'mention'::regclass");
  if (newMentions < rows[0].known / 10) return;
  // Only the columns that queries search on: sampling texts and JSON would take most of the time.
  await database.pool.query(
    `ANALYZE article (id, key, story, day, language, source), person, person_name, wording (person_id), tenure,
       mention (id, article_id, person_id, sort_day, profile, alone, match_reason), mention_tenure,
       profile (key, block, surname, first_name, year, person_id, predecessor), holding (person_id, seat)`,
  );
}

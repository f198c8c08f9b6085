import type { Day } from "../../text/index.ts";
import type { Database } from "../connection/index.ts";

export interface Totals {
  articles: number;
  undatedArticles: number;
  /** Those that tell the same story as another. */
  repeatedArticles: number;
  firstDay: Day | null;
  lastDay: Day | null;
  articlesByLanguage: Record<string, number>;
  people: number;
  tenures: number;
  mentions: number;
  /** Those in force. */
  decisions: number;
  bytes: number;
}

export async function totalsOf({ pool }: Database): Promise<Totals> {
  const { rows } = await pool.query<Totals>(`
    SELECT count(*)::int AS articles,
      count(*) FILTER (WHERE day IS NULL)::int AS "undatedArticles",
      count(*) FILTER (WHERE repeats)::int AS "repeatedArticles",
      to_json(min(day)) AS "firstDay", to_json(max(day)) AS "lastDay",
      (SELECT coalesce(jsonb_object_agg(language, count), '{}')
       FROM (SELECT language, count(*) FROM article GROUP BY 1) counted) AS "articlesByLanguage",
      (SELECT count(*)::int FROM person) AS people,
      (SELECT count(*)::int FROM tenure) AS tenures,
      (SELECT count(*)::float8 FROM mention) AS mentions,
      (SELECT count(*)::int FROM decision WHERE undone_at IS NULL) AS decisions,
      pg_database_size(current_database())::float8 AS bytes
    FROM article`);
  return rows[0];
}

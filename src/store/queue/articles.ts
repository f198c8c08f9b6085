import type { Article } from "../../text/index.ts";
import type { Database } from "../connection/index.ts";
import { type Writer, writing } from "../write/index.ts";
import { addIngestJob, hasQueue, IS_SET_ASIDE, JOBS, QUEUE_SCHEMA } from "./jobs.ts";

export interface QueuedArticle {
  id: number;
  article: Article;
}

/** Stores a batch and its job, both or neither. */
export async function queueArticles({ pool }: Database, articles: { key: string; article: Article }[]): Promise<void> {
  await pool.query(
    `WITH batch AS (SELECT nextval('queued_article_id_seq') AS id),
     stored AS (
       INSERT INTO queued_article (batch, key, article)
       SELECT batch.id, given->>'key', given->'article'
       FROM batch, jsonb_array_elements($1) WITH ORDINALITY AS list (given, place) ORDER BY place)
     SELECT ${addIngestJob("id")} IS NULL FROM batch`,
    [JSON.stringify(articles.map(({ key, article }) => ({ key, article })))],
  );
}

/** In their order of arrival. */
export async function queuedArticles({ pool }: Database, batch: number): Promise<QueuedArticle[]> {
  const sql = "SELECT id::float8, article FROM queued_article WHERE batch = $1 ORDER BY id";
  return (await pool.query(sql, [batch])).rows;
}

/**
 * Takes articles off the queue with every earlier version of them, which must now never be stored.
 * Returns the ids that were still there: the others have given way to a later version, or another worker has stored them.
 */
export async function takeOffQueue(writer: Writer, ids: number[]): Promise<Set<number>> {
  const { rows } = await writer.query<{ id: number }>(
    `DELETE FROM queued_article earlier USING queued_article taken
     WHERE taken.id = ANY($1) AND earlier.key = taken.key AND earlier.id <= taken.id RETURNING earlier.id::float8`,
    [ids],
  );
  return new Set(rows.map(({ id }) => id));
}

/** Hands the articles of a set-aside batch to `keep`, and then forgets the batch. False where none has that id. */
export async function dropBatch(
  database: Database,
  id: number,
  keep: (articles: Article[]) => Promise<void>,
): Promise<boolean> {
  if (!(await hasQueue(database.pool))) return false;
  return await writing(database, async (writer) => {
    const { rows: jobs } = await writer.query<{ batch: string | null }>(
      `SELECT payload->>'batch' AS batch
       FROM ${QUEUE_SCHEMA}.complete_jobs(ARRAY(SELECT id FROM ${JOBS} WHERE id = $1 AND ${IS_SET_ASIDE}))`,
      [id],
    );
    if (jobs.length === 0) return false;
    const { rows } = await writer.query<{ article: Article }>(
      `WITH dropped AS (DELETE FROM queued_article WHERE batch = $1 RETURNING id, article)
       SELECT article FROM dropped ORDER BY id`,
      [jobs[0].batch],
    );
    await keep(rows.map(({ article }) => article));
    return true;
  });
}

import type { Language } from "../../text/index.ts";
import type { Database } from "../connection/index.ts";

export interface StoredText {
  id: number;
  externalId: string | null;
  title: string | null;
  text: string;
  date: string | null;
  repeats: boolean;
}

const BATCH_SIZE = 200;
const COLUMNS = `id, external_id AS "externalId", title, text, to_char(day, 'YYYY-MM-DD') AS date, repeats`;

/** The articles of a language in the order of their ids, a batch at a time: those of a sorted list, or else all. */
export async function* storedTexts(
  { pool }: Database,
  language: Language,
  ids: number[] | null,
): AsyncIterable<StoredText[]> {
  const select = async (condition: string, value: unknown): Promise<StoredText[]> => {
    const sql = `SELECT ${COLUMNS} FROM article WHERE language = $1 AND ${condition} ORDER BY id LIMIT ${BATCH_SIZE}`;
    return (await pool.query(sql, [language, value])).rows;
  };
  if (ids) {
    for (let at = 0; at < ids.length; at += BATCH_SIZE)
      yield await select("id = ANY($2)", ids.slice(at, at + BATCH_SIZE));
    return;
  }
  for (let batch = await select("id > $2", 0); batch.length > 0; batch = await select("id > $2", batch.at(-1)?.id))
    yield batch;
}

import { articleKey } from "../../identity/index.ts";
import type { Database } from "../connection/index.ts";
import { rowFor } from "./align.ts";
import { checkedText } from "./input.ts";
import { ARTICLE, type ArticleRow } from "./rows.ts";
import { anyOf, selectPrepared, sql } from "./sql.ts";

export async function articlesById(database: Database, ids: readonly number[]): Promise<(ArticleRow | null)[]> {
  const rows = await selectPrepared<ArticleRow>(
    database,
    sql`SELECT ${ARTICLE} FROM article a WHERE id = ${anyOf(ids)}`,
  );
  return rowFor(ids, rows, (row) => row.id);
}

export async function articlesByExternalId(
  database: Database,
  externalIds: readonly string[],
): Promise<(ArticleRow | null)[]> {
  const keys = externalIds.map((id) => articleKey({ id: checkedText(id), text: "" }));
  const rows = await selectPrepared<ArticleRow & { key: string }>(
    database,
    sql`SELECT key, ${ARTICLE} FROM article a WHERE key = ${anyOf(keys, "text")}`,
  );
  return rowFor(keys, rows, (row) => row.key);
}

export async function articleTexts(database: Database, ids: readonly number[]): Promise<string[]> {
  const rows = await selectPrepared<{ id: number; text: string }>(
    database,
    sql`SELECT id, text FROM article WHERE id = ${anyOf(ids)}`,
  );
  return rowFor(ids, rows, (row) => row.id).map((row) => row?.text ?? "");
}

import { articlesOf, blocksOf, type Decision, type Ruling } from "../../identity/index.ts";
import type { KeptArticle } from "./articles.ts";
import { queryEach, type Writer } from "./sql.ts";

/** The decisions in force that bear on any of these blocks or articles, in order. */
export function decisionsOn(
  writer: Writer,
  column: "blocks" | "articles",
  values: Iterable<string>,
): Promise<Decision[]> {
  return queryEach(
    writer,
    `SELECT id, ruling FROM decision WHERE ${column} && $1::text[] AND undone_at IS NULL ORDER BY id`,
    values,
  );
}

/** Adds to `blocks` all those that merges tie to them, and returns the decisions on the whole. */
export async function decisionsAcross(writer: Writer, blocks: Set<string>): Promise<Decision[]> {
  const size = blocks.size;
  const decisions = await decisionsOn(writer, "blocks", blocks);
  for (const block of decisions.flatMap(({ ruling }) => blocksOf(ruling))) blocks.add(block);
  return blocks.size === size ? decisions : await decisionsAcross(writer, blocks);
}

export interface DecisionRecord {
  ruling: Ruling;
  summary: string;
  author?: string;
  note?: string;
}

export async function recordDecision(
  writer: Writer,
  { ruling, summary, author, note }: DecisionRecord,
): Promise<number> {
  const { rows } = await writer.query<{ id: number }>(
    "INSERT INTO decision (ruling, summary, author, note, blocks, articles) VALUES ($1, $2, $3, $4, $5, $6) RETURNING id",
    [JSON.stringify(ruling), summary, author, note, blocksOf(ruling), articlesOf(ruling)],
  );
  return rows[0].id;
}

/** Keeps the latest text of an article that a decision has removed. */
export async function withhold(
  writer: Writer,
  decision: number,
  { key, digest, story, article }: KeptArticle,
): Promise<void> {
  await writer.query("UPDATE decision SET withheld = $2 WHERE id = $1", [
    decision,
    JSON.stringify({ key, digest, story, article }),
  ]);
}

/** Marks a decision as undone and hands back what it withheld; undefined where no such decision is in force. */
export async function revokeDecision(
  writer: Writer,
  id: number,
): Promise<{ ruling: Ruling; withheld: KeptArticle | null } | undefined> {
  const { rows } = await writer.query(
    "SELECT ruling, withheld FROM decision WHERE id = $1::bigint AND undone_at IS NULL",
    [id],
  );
  if (rows.length > 0) await writer.query("UPDATE decision SET undone_at = now(), withheld = NULL WHERE id = $1", [id]);
  return rows[0];
}

import { articleKey } from "../../identity/index.ts";
import type { Database } from "../connection/index.ts";
import type { Article } from "../generated/client.ts";
import { rowFor } from "./align.ts";
import { checkedText } from "./input.ts";

/** Without its text, which most questions do not need. */
export type ArticleRow = Omit<Article, "text">;

export async function articlesById({ prisma }: Database, ids: readonly number[]): Promise<(ArticleRow | null)[]> {
  const rows = await prisma.article.findMany({ where: { id: { in: [...ids] } }, omit: { text: true } });
  return rowFor(ids, rows, (row) => row.id);
}

export async function articlesByExternalId(
  { prisma }: Database,
  externalIds: readonly string[],
): Promise<(ArticleRow | null)[]> {
  const keys = externalIds.map((id) => articleKey({ id: checkedText(id), text: "" }));
  const rows = await prisma.article.findMany({ where: { key: { in: keys } }, omit: { text: true } });
  return rowFor(keys, rows, (row) => row.key);
}

export async function articleTexts({ prisma }: Database, ids: readonly number[]): Promise<string[]> {
  const rows = await prisma.article.findMany({ where: { id: { in: [...ids] } }, select: { id: true, text: true } });
  return rowFor(ids, rows, (row) => row.id).map((row) => row?.text ?? "");
}

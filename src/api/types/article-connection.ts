import { type ArticleRow, articleCounts, articlePages, type CoverageRequest, type Subject } from "../../store/index.ts";
import { type Connection, connectionType } from "../connection.ts";
import type { Context } from "../context.ts";
import { ArticleType } from "./article.ts";

export const ArticleConnectionType = connectionType<ArticleRow>("Article", "articles", () => ArticleType);

export async function articleConnection(
  { load }: Context,
  subject: Subject,
  request: CoverageRequest,
): Promise<Connection<ArticleRow>> {
  return { ...(await load(articlePages, subject, request)), count: () => load(articleCounts, subject, request) };
}

import { toArticle } from "../../formats/index.ts";
import { ingest } from "../../pipeline/index.ts";
import type { Article } from "../../text/index.ts";
import { builder } from "../builder.ts";
import { codedError } from "../errors.ts";
import { ArticleInputType } from "../types/article-input.ts";
import { IngestResultType } from "../types/ingest-result.ts";
import type { RejectedArticle } from "../types/rejected-article.ts";

const MOST_ARTICLES = 1000;

builder.mutationField("ingestArticles", (t) =>
  t.field({
    type: IngestResultType,
    description:
      "Adds articles, as `cursus ingest` does. The same article again changes nothing, and a bad one does not cost the others.",
    args: { articles: t.arg({ type: [ArticleInputType], required: true, description: "At most 1,000." }) },
    resolve: async (_, { articles }, { database, requireEditor, forget }) => {
      requireEditor();
      if (articles.length > MOST_ARTICLES) {
        throw codedError(
          "TOO_MANY_ARTICLES",
          `Send at most ${MOST_ARTICLES} articles at once, not ${articles.length}.`,
        );
      }
      const rejected: RejectedArticle[] = [];
      const reject = (index: number, cause: string): unknown => rejected.push({ index, id: articles[index].id, cause });
      const indexes = new Map<Article, number>();
      for (const [index, fields] of articles.entries()) {
        await toArticle(fields).then(
          (article) => indexes.set(article, index),
          ({ message }) => reject(index, message),
        );
      }
      const summary = await ingest(database, indexes.keys(), {
        onRejected: (article, cause) => reject(indexes.get(article) as number, cause),
      }).finally(forget);
      return { ...summary, rejected: rejected.sort((a, b) => a.index - b.index) };
    },
  }),
);

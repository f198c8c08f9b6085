import { builder } from "../builder.ts";
import { codedError } from "../errors.ts";
import { ArticleInputType } from "../types/article-input.ts";
import { IngestResultType } from "../types/ingest-result.ts";

const MOST_ARTICLES = 1000;

builder.mutationField("ingestArticles", (t) =>
  t.field({
    type: IngestResultType,
    description:
      "Adds articles, as `cursus ingest` does. The same article again changes nothing, and a bad one does not cost the others.",
    args: { articles: t.arg({ type: [ArticleInputType], required: true, description: "At most 1,000." }) },
    resolve: async (_, { articles }, { apart, requireEditor, forget }) => {
      requireEditor();
      if (articles.length > MOST_ARTICLES) {
        throw codedError(
          "TOO_MANY_ARTICLES",
          `Send at most ${MOST_ARTICLES} articles at once, not ${articles.length}.`,
        );
      }
      return await apart("ingest", articles).finally(forget);
    },
  }),
);

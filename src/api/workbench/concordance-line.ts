import { articlesById, type ConcordanceLine } from "../../store/index.ts";
import { builder } from "../builder.ts";
import { ArticleType } from "../types/article.ts";
import { ArticlePartType } from "../types/article-part.ts";

export const ConcordanceLineType = builder
  .objectRef<ConcordanceLine & { outputs?: string[] }>("ConcordanceLine")
  .implement({
    description:
      "A match with the words on either side, on one line. `left`, `match` and `right` join with no space added.",
    fields: (t) => ({
      left: t.exposeString("left", { description: "Up to 70 characters before the match." }),
      match: t.exposeString("match", { description: "What was matched." }),
      right: t.exposeString("right", { description: "Up to 70 characters after the match." }),
      outputs: t.stringList({
        description: "The features and variables that the path gave, or what a Unitex graph wrote.",
        resolve: ({ outputs }) => outputs ?? [],
      }),
      part: t.expose("part", { type: ArticlePartType, description: "Where in the article it stands." }),
      start: t.exposeInt("start", { description: "The offset of its first character in that part." }),
      end: t.exposeInt("end", { description: "The offset after its last character." }),
      article: t.field({
        type: ArticleType,
        nullable: true,
        description: "Null for a text that is not in the base.",
        resolve: ({ articleId }, _, { load }) => (articleId === null ? null : load(articlesById, articleId)),
      }),
    }),
  });

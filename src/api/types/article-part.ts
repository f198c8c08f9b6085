import { builder } from "../builder.ts";

export const ArticlePartType = builder.enumType("ArticlePart", {
  description: "A part of an article that mentions are found in.",
  values: {
    TITLE: { description: "`Article.title`." },
    TEXT: { description: "`Article.text`." },
  },
});

import { type ArticleRow, articleTexts, mentionsInArticles } from "../../store/index.ts";
import { builder } from "../builder.ts";
import { LanguageType } from "./language.ts";
import { MentionType } from "./mention.ts";

export const ArticleType = builder.objectRef<ArticleRow>("Article");

ArticleType.implement({
  description: "A piece of news. Its texts are as they came: show them as text, never as markup.",
  fields: (t) => ({
    id: t.exposeID("id", { description: "The base's own id. It stays when the article is replaced." }),
    externalId: t.exposeString("externalId", { nullable: true, description: "The id that the article came with." }),
    title: t.exposeString("title", { nullable: true, description: "The headline." }),
    text: t.string({ description: "The body.", resolve: ({ id }, _, { load }) => load(articleTexts, id) }),
    date: t.expose("day", {
      type: "Date",
      nullable: true,
      description: "The day of publication. An article with none stays off timelines.",
    }),
    language: t.expose("language", { type: LanguageType, description: "As given, or else detected." }),
    source: t.exposeString("source", { nullable: true, description: "The newspaper, agency or site." }),
    url: t.exposeString("url", {
      nullable: true,
      description: "The address that the article came with. Check its scheme before you make it a link.",
    }),
    isRepeat: t.exposeBoolean("repeats", {
      description: "Whether another article carries the same story, so that this one is no further proof.",
    }),
    mentions: t.field({
      type: [MentionType],
      description: "The title's mentions, then the text's, each in the order of the text.",
      resolve: ({ id }, _, { load }) => load(mentionsInArticles, id),
    }),
  }),
});

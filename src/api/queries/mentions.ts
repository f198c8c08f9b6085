import { articlesByExternalId, articlesById, mentionsById, rowId, subjectAbout } from "../../store/index.ts";
import { coverageArgs, phraseLanguageArgs } from "../arguments.ts";
import { builder } from "../builder.ts";
import { ArticleType } from "../types/article.ts";
import { ArticleConnectionType, articleConnection } from "../types/article-connection.ts";
import { MentionType } from "../types/mention.ts";
import { MentionConnectionType, mentionConnection } from "../types/mention-connection.ts";

const aboutArgs = builder.args((t) => ({
  about: t.string({
    required: true,
    description: 'A name, a role, or both: "Chirac", "French prime minister", "French prime minister Chirac".',
  }),
  ...phraseLanguageArgs,
  ...coverageArgs,
}));

builder.queryFields((t) => ({
  mentions: t.field({
    type: MentionConnectionType,
    description:
      "The mentions of a person, of a role's holders in that role, or of both, oldest first. Empty where the phrase names nobody and no role.",
    args: aboutArgs,
    resolve: async (_, { about, language, ...request }, context) =>
      mentionConnection(context, await subjectAbout(context.database, about, language), request),
  }),
  articles: t.field({
    type: ArticleConnectionType,
    description: "The articles that hold what `mentions` finds, oldest first.",
    args: aboutArgs,
    resolve: async (_, { about, language, ...request }, context) =>
      articleConnection(context, await subjectAbout(context.database, about, language), request),
  }),
  mention: t.field({
    type: MentionType,
    nullable: true,
    description: "The mention with an id; null if there is none.",
    args: { id: t.arg.id({ required: true, description: "A `Mention.id`." }) },
    resolve: (_, args, { load }) => {
      const id = rowId(args.id, Number.MAX_SAFE_INTEGER);
      return id === null ? null : load(mentionsById, id);
    },
  }),
  article: t.field({
    type: ArticleType,
    nullable: true,
    description: "The article with an id; null if there is none.",
    args: { id: t.arg.id({ required: true, description: "An `Article.id`." }) },
    resolve: (_, args, { load }) => {
      const id = rowId(args.id);
      return id === null ? null : load(articlesById, id);
    },
  }),
  articleByExternalId: t.field({
    type: ArticleType,
    nullable: true,
    description: "The article that came with an id; null if there is none.",
    args: { externalId: t.arg.string({ required: true, description: "An `Article.externalId`." }) },
    resolve: (_, { externalId }, { load }) => load(articlesByExternalId, externalId),
  }),
}));

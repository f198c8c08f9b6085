import { type GrammarStatus, grammarStatus } from "../../store/index.ts";
import { builder } from "../builder.ts";

export const GrammarStatusType = builder.objectRef<GrammarStatus>("GrammarStatus").implement({
  description: "Whether the base is up to date with its grammars.",
  fields: (t) => ({
    version: t.exposeString("version", { description: "The release, and a digest of the grammars in force." }),
    outdatedArticleCount: t.exposeInt("outdatedArticleCount", {
      description: "How many articles older grammars read. `reindex` brings it to 0.",
    }),
  }),
});

const ReindexResultType = builder.objectRef<{ reread: number; kept: number }>("ReindexResult").implement({
  description: "What a reindex did with the outdated articles.",
  fields: (t) => ({
    reread: t.exposeInt("reread", { description: "Those that it read again." }),
    kept: t.exposeInt("kept", { description: "Those that the change could not touch." }),
  }),
});

builder.queryField("grammarStatus", (t) =>
  t.field({
    type: GrammarStatusType,
    description: "Whether a reindex is due.",
    resolve: (_, __, { database }) => grammarStatus(database),
  }),
);

builder.mutationField("reindex", (t) =>
  t.field({
    type: ReindexResultType,
    description: "Rereads the articles that a change to the grammars can touch. Queries are answered meanwhile.",
    args: { all: t.arg.boolean({ defaultValue: false, description: "Reread every article." }) },
    resolve: async (_, { all }, { database, apart, requireEditor, forget }) => {
      requireEditor();
      const { outdatedArticleCount } = await grammarStatus(database);
      const reread = await apart("reindex", { all: all ?? false }).finally(forget);
      return { reread, kept: Math.max(0, outdatedArticleCount - reread) };
    },
  }),
);

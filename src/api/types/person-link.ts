import type { PersonLink } from "../../identity/index.ts";
import { builder } from "../builder.ts";
import { InArticleReasonType } from "./in-article-reason.ts";
import { LinkReasonType } from "./link-reason.ts";

export const PersonLinkType = builder.objectRef<PersonLink>("PersonLink").implement({
  description: "Why a mention goes to its person, in two steps: within its article, then across articles.",
  fields: (t) => ({
    reasonInArticle: t.expose("reasonInArticle", {
      type: InArticleReasonType,
      nullable: true,
      description: "The first step; null where the article does not name the person, or an editor has decided.",
    }),
    reason: t.expose("reason", { type: LinkReasonType, description: "The second step." }),
    confidence: t.exposeFloat("confidence", {
      description: "From 0 to 1, for both steps together. It ranks links by their reasons; it is no probability.",
    }),
    inferred: t.exposeBoolean("inferred", {
      description: "Whether the link rests on dates alone: the article does not name the person.",
    }),
  }),
});

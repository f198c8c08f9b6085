import type { SourceRow } from "../../store/index.ts";
import { builder } from "../builder.ts";

export const SourceType = builder.objectRef<SourceRow>("Source").implement({
  description: "A newspaper, agency or site that the base has articles from.",
  fields: (t) => ({
    name: t.exposeString("name", {
      nullable: true,
      description: "As in `Article.source`; null for the articles that came with none.",
    }),
    articleCount: t.exposeInt("articleCount", { description: "How many articles it has." }),
    firstDay: t.expose("firstDay", { type: "Date", nullable: true, description: "The day of the oldest." }),
    lastDay: t.expose("lastDay", { type: "Date", nullable: true, description: "The day of the newest." }),
  }),
});

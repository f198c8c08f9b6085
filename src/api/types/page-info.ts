import type { Page } from "../../store/index.ts";
import { builder } from "../builder.ts";

export const PageInfoType = builder.objectRef<Page<unknown>>("PageInfo").implement({
  description: "Where a page stands in its list. Lists are read forwards, with `first` and `after`.",
  fields: (t) => ({
    hasNextPage: t.exposeBoolean("hasNextPage", { description: "Whether the list goes on." }),
    hasPreviousPage: t.exposeBoolean("hasPreviousPage", {
      description: "Whether the page was asked for with `after`.",
    }),
    startCursor: t.string({
      nullable: true,
      description: "The cursor of the first edge; null for an empty page.",
      resolve: ({ edges }) => edges.at(0)?.cursor,
    }),
    endCursor: t.string({
      nullable: true,
      description: "The cursor of the last edge; null for an empty page.",
      resolve: ({ edges }) => edges.at(-1)?.cursor,
    }),
  }),
});

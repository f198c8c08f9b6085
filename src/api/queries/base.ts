import { type Overview, overviewOf } from "../../store/index.ts";
import { builder } from "../builder.ts";
import { BaseType } from "../types/base.ts";

builder.queryField("base", (t) =>
  t.field({
    type: BaseType,
    description: "What the base holds.",
    resolve: (_, __, { database }) => {
      let totals: Promise<Overview> | undefined;
      return { totals: () => (totals ??= overviewOf(database)) };
    },
  }),
);

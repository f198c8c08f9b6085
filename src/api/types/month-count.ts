import type { MonthCount } from "../../store/index.ts";
import { builder } from "../builder.ts";

export const MonthCountType = builder.objectRef<MonthCount>("MonthCount").implement({
  description: "The mentions of one month.",
  fields: (t) => ({
    month: t.expose("month", { type: "PartialDate", description: "`YYYY-MM`." }),
    mentionCount: t.exposeInt("mentionCount", { description: "How many mentions there are." }),
    articleCount: t.exposeInt("articleCount", { description: "How many articles hold them." }),
  }),
});

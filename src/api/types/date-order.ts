import { builder } from "../builder.ts";

export const DateOrderType = builder.enumType("DateOrder", {
  description: "An order by the articles' dates, then by place in the text. Undated articles come last.",
  values: {
    OLDEST_FIRST: { description: "From the oldest." },
    NEWEST_FIRST: { description: "From the newest." },
  },
});

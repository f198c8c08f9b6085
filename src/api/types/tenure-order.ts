import { builder } from "../builder.ts";

export const TenureOrderType = builder.enumType("TenureOrder", {
  description: "An order of tenures.",
  values: {
    BEST_ATTESTED: { description: "From the one that most stories attest." },
    OLDEST_FIRST: {
      description: "By start, from the oldest. A tenure with no known start stands at a day by which it was over.",
    },
    NEWEST_FIRST: { description: "By start, from the newest." },
  },
});

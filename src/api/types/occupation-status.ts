import { builder } from "../builder.ts";

export const OccupationStatusType = builder.enumType("OccupationStatus", {
  description: "Whether an occupation is held, over or yet to come.",
  values: {
    CURRENT: { description: "Held." },
    FORMER: { description: "No longer held." },
    FUTURE: { description: "Announced, and not yet taken up." },
  },
});

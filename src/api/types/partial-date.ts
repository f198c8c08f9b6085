import { builder } from "../builder.ts";

builder.scalarType("PartialDate", {
  description: "A date no more precise than it is known: `YYYY`, `YYYY-MM` or `YYYY-MM-DD`.",
  serialize: (date) => date,
});

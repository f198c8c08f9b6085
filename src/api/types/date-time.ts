import { builder } from "../builder.ts";

builder.scalarType("DateTime", {
  description: "An instant, in ISO 8601 and UTC: `2019-01-15T09:30:00.000Z`.",
  serialize: (instant) => instant.toISOString(),
});

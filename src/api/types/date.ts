import { dayOf } from "../../store/index.ts";
import { isDay } from "../../text/index.ts";
import { builder } from "../builder.ts";
import { codedError } from "../errors.ts";

builder.scalarType("Date", {
  description: "A calendar day, `YYYY-MM-DD`, with no time zone: that of the publisher.",
  serialize: (day) => (typeof day === "string" ? day : dayOf(day)),
  parseValue: (value) => {
    if (isDay(value)) return value;
    throw codedError("BAD_DATE", 'A date is a day that exists, written YYYY-MM-DD, such as "2019-01-15".');
  },
});

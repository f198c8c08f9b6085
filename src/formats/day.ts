import type { Day } from "../text/index.ts";

const TIME =
  /(?:T|\s+)(?:[01]?\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:[.,]\d+)?)?\s*(?:[A-Z]{1,4}|[+-]\d\d(?::?\d\d)?)?/;
const YEAR_FIRST = new RegExp(`^(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?)(?:${TIME.source})?$`, "i");

/** The day of a date or date-time, as its publisher wrote it: no time zone is applied. Throws on any other text. */
export function parseDay(text: string): Day {
  const match = YEAR_FIRST.exec(text.trim());
  const quoted = JSON.stringify(text.slice(0, 40));
  if (!match) throw new Error(`the date ${quoted} is not of the form YYYY-MM-DD, with or without a time`);
  const [, year, , month, dayOfMonth] = match;
  const day = `${year}-${month.padStart(2, "0")}-${dayOfMonth.padStart(2, "0")}`;
  // `Date` rolls 30 February over into March, so only a day that exists comes back the same.
  if (year === "0000" || new Date(day).toJSON()?.slice(0, 10) !== day)
    throw new Error(`the date ${quoted} does not exist`);
  return day;
}

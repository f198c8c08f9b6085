import type { Day, StatedDate } from "../text/index.ts";
import { memo } from "./memo.ts";

/** Days since 1970-01-01. */
export type DayNumber = number;

export const YEAR = 365;
const MILLISECONDS = 86_400_000;

export const dayNumber: (day: Day) => DayNumber = memo(String, (day: Day) => Date.parse(day) / MILLISECONDS);

/** The day under which undated articles are counted and sorted: the last one that a `Day` can write. */
export const NO_DAY: DayNumber = dayNumber("9999-12-31");

export const dayText: (day: DayNumber) => Day = memo(String, (day: DayNumber) =>
  new Date(Math.min(day, NO_DAY) * MILLISECONDS).toISOString().slice(0, 10),
);

/** The first day that a stated date may mean. */
export function earliest(date: StatedDate): DayNumber {
  return dayNumber(date);
}

/** The last day that a stated date may mean. */
export function latest(date: StatedDate): DayNumber {
  if (date.length > 7) return dayNumber(date);
  const next = new Date(date);
  next.setUTCMonth(next.getUTCMonth() + (date.length === 4 ? 12 : 1));
  return next.getTime() / MILLISECONDS - 1;
}

/** The day after the year that comes `years` after that of `day`: a bound that most new sightings leave unmoved. */
export function yearsAfter(day: DayNumber, years: number): DayNumber {
  const date = new Date(day * MILLISECONDS);
  return date.setUTCFullYear(date.getUTCFullYear() + years + 1, 0, 1) / MILLISECONDS;
}

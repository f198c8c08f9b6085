import type { Day, StatedDate } from "./article.ts";

/** What a text says of a date. Months count from 1, and weekdays from 0 for Sunday. */
export interface DateParts {
  year?: number;
  month?: number;
  day?: number;
  weekday?: number;
  /** From the article's day: -1 for "yesterday". */
  days?: number;
  /** From the article's month and year: -1 for "last month", "last year". */
  months?: number;
  years?: number;
}

const DAY = 86_400_000;

const written = (time: number, length: number): string => new Date(time).toISOString().slice(0, length);

export function isDay(value: unknown): value is Day {
  // `Date` rolls 30 February over into March, so only a day that exists comes back the same.
  return (
    typeof value === "string" &&
    /^(?!0000)\d{4}-\d\d-\d\d$/.test(value) &&
    new Date(value).toJSON()?.slice(0, 10) === value
  );
}

/**
 * The date that the parts stand for, no more precise than they are. What they leave out is taken from the article's
 * day, looking back, or ahead with `future`. Null where that day is needed and unknown, or the date does not exist.
 */
export function statedDate(parts: DateParts, published: Day | undefined, future: boolean): StatedDate | null {
  if (parts.year !== undefined) return calendarDate(parts.year, parts);
  if (!published) return null;
  const today = new Date(`${published}T00:00:00Z`);
  const year = today.getUTCFullYear();
  if (parts.years !== undefined) return calendarDate(year + parts.years, parts);
  if (parts.month !== undefined) {
    // Its sign tells whether the date is still to come in the article's year.
    const ahead = parts.month - (today.getUTCMonth() + 1) || (parts.day ?? today.getUTCDate()) - today.getUTCDate();
    return calendarDate(year + (future ? Number(ahead < 0) : -Number(ahead > 0)), parts);
  }
  if (parts.months !== undefined) return written(Date.UTC(year, today.getUTCMonth() + parts.months), 7);
  if (parts.weekday === undefined)
    return parts.days === undefined ? null : written(today.getTime() + parts.days * DAY, 10);
  const ahead = (parts.weekday - today.getUTCDay() + 7) % 7;
  return written(today.getTime() + (future || ahead === 0 ? ahead : ahead - 7) * DAY, 10);
}

function calendarDate(year: number, { month, day }: DateParts): StatedDate | null {
  if (year < 1000 || year > 9999) return null;
  if (month === undefined) return String(year);
  const time = Date.UTC(year, month - 1, day ?? 1);
  return new Date(time).getUTCMonth() === month - 1 ? written(time, day === undefined ? 7 : 10) : null;
}

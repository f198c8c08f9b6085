import { graphql, type RunFragment } from "../api/index.ts";
import type { CsvRow } from "../parts/csv.ts";

graphql(`
  fragment Run on Tenure {
    id status acting inferred countryInferredFrom storyCount
    statedStart statedEnd firstSeen lastSeen lastSeenAsCurrent
    runsFrom startReason runsUntil endReason
    person { id name }
    occupation { id label(language: $language) }
  }
`);

export type Tenure = RunFragment;

/** One end of a tenure. `stated` where a text gives the date or reports the event, and not where it is only a sighting. */
interface Bound {
  date: string;
  stated: boolean;
}

export interface Run {
  start: Bound | null;
  /** The last day that the texts vouch for. */
  end: Bound | null;
  /** The day by which it was over, where no text says when it ended. */
  overBy: string | null;
}

export function runOf(tenure: Tenure): Run {
  const { statedStart, statedEnd, runsFrom, runsUntil, startReason, endReason } = tenure;
  const stated = (date?: string | null): Bound | null => (date ? { date, stated: true } : null);
  const seen = (date?: string | null): Bound | null => (date ? { date, stated: false } : null);
  const start = stated(statedStart) ?? (startReason === "APPOINTED" ? stated(runsFrom) : seen(runsFrom));
  const end = stated(statedEnd) ?? (endReason === "LEFT" ? stated(runsUntil) : null);
  if (end) return { start, end, overBy: null };
  const onlyFormer = !start && tenure.status === "FORMER";
  const overBy = (endReason && runsUntil) || (onlyFormer && tenure.firstSeen) || null;
  const lastHeld = start && tenure.lastSeenAsCurrent;
  const held = lastHeld && lastHeld > (runsFrom ?? "") && (!overBy || lastHeld <= overBy);
  return { start, end: held ? seen(lastHeld) : null, overBy };
}

/** A date known by its year or its month is drawn at the middle of it. */
export function timeOf(date: string): number {
  return Date.parse(date) + (date.length === 4 ? 182 : date.length === 7 ? 15 : 0) * 86_400_000;
}

export function tenureRow({ id: _, person, occupation, ...facts }: Tenure): CsvRow {
  return { personId: person.id, person: person.name, post: occupation.label, ...facts };
}

import type { Occupation, Status } from "../occupation/index.ts";
import type { StatedDate } from "../text/index.ts";
import { sum } from "./collections.ts";
import { type DayNumber, earliest, YEAR, yearsAfter } from "./days.ts";
import type { Holding } from "./holdings.ts";
import { postOf, samePost } from "./posts.ts";
import { addSeen, type End, type Run, type Term, termProofs, UNSEEN } from "./terms.ts";
import type { CountrySource } from "./uses.ts";

/** A person in an occupation. prisma/schema.prisma describes the fields. */
export interface Tenure {
  value: Occupation;
  countryFrom: CountrySource | null;
  inherited: boolean;
  acting: boolean;
  seat: string | null;
  status: Status;
  firstSeen: DayNumber | null;
  lastSeen: DayNumber | null;
  lastHeld: DayNumber | null;
  statedStart: StatedDate | null;
  statedEnd: StatedDate | null;
  runsFrom: DayNumber | null;
  runsUntil: DayNumber | null;
  startReason: NonNullable<Term["start"]>["reason"] | null;
  endReason: End["reason"] | "SUCCEEDED" | null;
  proofs: number;
}

/** With no word of its end, a tenure is taken to run for this many years after it was last held. */
const LAPSE = 10;
const WELL_ATTESTED = 5;
/** A holder who is seen again this soon has not been away. */
const SHORTEST_ABSENCE = 90;

interface Rival {
  term: Term;
  proofs: number;
  guessed: boolean;
}

/** Whether only the articles' topics or sources suggest the post's country. */
function isGuessed({ countryFrom }: Holding): boolean {
  return countryFrom === "ARTICLE" || countryFrom === "SOURCE";
}

function lastDayOf(runs: Run[]): DayNumber {
  return runs[runs.length - 1].to;
}

/** The first day after `day` on which the term is known to be held. */
function nextHeld({ runs }: Term, day: DayNumber): DayNumber {
  return Math.max(day + 1, runs.find((run) => run.to > day)?.from ?? Infinity);
}

/** Whether a rival held the post in a gap between two of the holder's runs. */
function interrupts({ term, proofs }: Rival, before: Run, after: Run, ownProofs: number): boolean {
  const gap = after.from - before.to;
  if (gap <= SHORTEST_ABSENCE || !term.runs.some((run) => run.from > before.to && run.to < after.from)) return false;
  return term.announced || proofs > 1 || ownProofs < (gap > 2 * YEAR ? WELL_ATTESTED : 3);
}

/** The first day after `last` on which a successor is seen. One stray match does not unseat a well-attested holder. */
function successorSeen(rivals: Rival[], last: DayNumber, ownProofs: number): DayNumber {
  let first = Infinity;
  for (const { term, proofs } of rivals) {
    const day = nextHeld(term, last);
    if (term.announced || proofs > 2 || ownProofs < WELL_ATTESTED * proofs || day > last + YEAR)
      first = Math.min(first, day);
  }
  return first;
}

/** A few matches in the very midst of another holder's many. */
function isStray(term: Term, proofs: number, guessed: boolean, rivals: Rival[]): boolean {
  if (term.announced) return false;
  const [first, last] = [term.runs[0].from, lastDayOf(term.runs)];
  return rivals.some((rival) => {
    if (rival.proofs < (guessed && !rival.guessed ? 1 : WELL_ATTESTED) * Math.max(1, proofs)) return false;
    const proofsIn = (from: DayNumber, to: DayNumber): number =>
      sum(rival.term.runs, (run) => (run.to >= from && run.from <= to ? run.proofs : 0));
    const away = last - first > SHORTEST_ABSENCE && proofsIn(first, last) === 0;
    return !away && proofsIn(first - YEAR, first) > 0 && proofsIn(last, last + YEAR) >= Math.max(1, proofs);
  });
}

function splitByRivals(term: Term, proofs: number, rivals: Rival[]): Term[] {
  const parts: Run[][] = [[]];
  for (const [index, run] of term.runs.entries()) {
    if (index > 0 && rivals.some((rival) => interrupts(rival, term.runs[index - 1], run, proofs))) parts.push([]);
    parts[parts.length - 1].push(run);
  }
  if (parts.length === 1) return [term];
  return parts.map((runs, index) => ({
    ...term,
    runs,
    ...(index > 0 && { start: { reason: "FIRST_SEEN", date: null } }),
    ...(index < parts.length - 1 && { end: null, others: UNSEEN }),
  }));
}

type Interval = Pick<Tenure, "runsFrom" | "runsUntil" | "endReason">;

function intervalOf({ start, runs, end }: Term, successor: DayNumber): Interval {
  const last = lastDayOf(runs);
  const runsFrom = Math.min(runs[0].from, start?.date ? earliest(start.date) : Infinity);
  if (end?.date) {
    // A successor narrows a vague end ("until 2009"), and overrules none.
    const until = successor >= earliest(end.date) ? Math.min(end.bound, successor) : end.bound;
    return { runsFrom, runsUntil: Math.max(until, last + 1), endReason: "STATED" };
  }
  const bound = end?.bound ?? Infinity;
  const runsUntil = Math.max(Math.min(bound, successor, yearsAfter(last, LAPSE)), last + 1);
  return { runsFrom, runsUntil, endReason: successor < bound ? "SUCCEEDED" : (end?.reason ?? null) };
}

/** The tenures of a holding, in order. `seated` are the holdings of other people that have the same seat. */
export function tenuresOf(holding: Holding, seated: Holding[]): Tenure[] {
  const { value, countryFrom, inherited, seat } = holding;
  const rivals = seated
    .filter((other) => samePost(value, other.value))
    .flatMap((other) => other.terms.map((term) => ({ term, proofs: termProofs(term), guessed: isGuessed(other) })))
    .filter(({ term }) => term.runs.length > 0);

  const tenures = holding.terms.flatMap((whole) => {
    const proofs = termProofs(whole);
    const stray = whole.runs.length > 0 && isStray(whole, proofs, isGuessed(holding), rivals);
    // A company may have two presidents, for all that the tables say; a state does not.
    if (stray && postOf(value).national) return [];
    const runs = whole.runs.length > 0 && !stray;
    return (runs ? splitByRivals(whole, proofs, rivals) : [whole]).map((term): Tenure => {
      const { actingProofs, ...seen } = term.runs.reduce(addSeen, term.others);
      const interval: Interval = runs
        ? intervalOf(term, successorSeen(rivals, lastDayOf(term.runs), proofs))
        : { runsFrom: null, runsUntil: null, endReason: term.end?.reason ?? null };
      return {
        value,
        countryFrom,
        inherited,
        acting: 2 * actingProofs > seen.proofs,
        seat,
        status: interval.endReason === "SUCCEEDED" ? "FORMER" : term.status,
        ...seen,
        statedStart: term.start?.date ?? null,
        statedEnd: term.end?.date ?? null,
        startReason: term.start?.reason ?? null,
        ...interval,
      };
    });
  });
  for (const [index, tenure] of tenures.entries()) {
    const next = tenures[index + 1];
    if (!next) break;
    tenure.status = "FORMER";
    if (tenure.runsUntil !== null && next.runsFrom !== null)
      tenure.runsUntil = Math.min(tenure.runsUntil, next.runsFrom);
  }
  return tenures;
}

/** Years after its last sighting for which a tenure with no told end still explains a mention that does not name it. */
const FRESH = 4;

/** Whether the tenure runs on that day, surely enough to infer that a mention speaks of it. */
export function explains(tenure: Tenure, day: DayNumber): boolean {
  const { runsFrom, runsUntil, lastHeld, endReason } = tenure;
  if (runsFrom === null || runsUntil === null || day < runsFrom || day >= runsUntil) return false;
  return endReason === "STATED" || day <= (lastHeld ?? runsFrom) + FRESH * YEAR;
}

import { sum } from "./collections.ts";
import { type DayNumber, YEAR } from "./days.ts";
import type { Holding } from "./holdings.ts";
import { samePost } from "./posts.ts";
import { unseen } from "./sightings.ts";
import { type Run, type Term, termProofs } from "./terms.ts";

const WELL_ATTESTED = 5;
/** A holder who is seen again this soon has not been away. */
const SHORTEST_ABSENCE = 90;
const HANDOVER = 7;

interface Rival {
  term: Term;
  proofs: number;
  guessed: boolean;
}

/** Whether only the articles' topics or sources suggest the post's country. */
export function isGuessed({ countryFrom }: Holding): boolean {
  return countryFrom === "ARTICLE" || countryFrom === "SOURCE";
}

export function lastDayOf(runs: Run[]): DayNumber {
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

/** One stray match does not unseat a well-attested holder. */
function unseats(term: Term, proofs: number, holderProofs: number): boolean {
  return term.announced || proofs > 2 || holderProofs < WELL_ATTESTED * Math.max(1, proofs);
}

/** The first day after `last` on which a successor is seen. */
export function successorSeen(rivals: Rival[], last: DayNumber, ownProofs: number): DayNumber {
  let first = Infinity;
  for (const { term, proofs } of rivals) {
    // On the day of a handover, the holder who is leaving still has the title.
    const handover = term.announced && term.runs[0].from <= last && term.runs[0].from >= last - HANDOVER;
    const day = handover ? last + 1 : nextHeld(term, last);
    if (unseats(term, proofs, ownProofs) || day > last + YEAR) first = Math.min(first, day);
  }
  return first;
}

/** Whether a term comes just after a well-attested holder's last sighting, and is too weak to end that tenure. */
export function isUnconfirmed(term: Term, proofs: number, rivals: Rival[]): boolean {
  const first = term.runs[0].from;
  return rivals.some(({ term: { runs, end }, proofs: attested }) => {
    const follows = lastDayOf(runs) <= first && first <= lastDayOf(runs) + YEAR;
    return follows && end === null && !unseats(term, proofs, attested);
  });
}

/** A few matches in the very midst of another holder's many. */
export function isStray(term: Term, proofs: number, guessed: boolean, rivals: Rival[]): boolean {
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

export function splitByRivals(term: Term, proofs: number, rivals: Rival[]): Term[] {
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
    ...(index < parts.length - 1 && { end: null, others: unseen() }),
  }));
}

/** The term without a stated start that reaches back over another holder's sightings: a date misread, or another post's. */
function believed(term: Term, others: Term[]): Term {
  const first = term.runs[0];
  if (!first || first.lastHeld === null) return term;
  const seen = first.firstSeen as DayNumber;
  const within = ({ lastHeld, proofs }: Run): number =>
    lastHeld !== null && lastHeld > first.from + YEAR && lastHeld < seen - YEAR ? proofs : 0;
  if (first.from + 2 * YEAR >= seen || others.every(({ runs }) => sum(runs, within) < 2)) return term;
  return {
    ...term,
    start: { reason: "FIRST_SEEN", date: null },
    runs: [{ ...first, from: seen }, ...term.runs.slice(1)],
  };
}

/** A holding's terms, and those that other people have in the same post. */
export function contest(holding: Holding, seated: Holding[]): { terms: Term[]; rivals: Rival[] } {
  const holders = [holding, ...seated.filter((other) => samePost(holding.value, other.value))];
  const all: Term[] = [];
  for (const { terms } of holders) all.push(...terms);
  const rivals: Rival[] = [];
  for (const holder of holders.slice(1)) {
    for (const term of holder.terms) {
      if (term.runs.length > 0)
        rivals.push({ term: believed(term, all), proofs: termProofs(term), guessed: isGuessed(holder) });
    }
  }
  return { terms: holding.terms.map((term) => believed(term, all)), rivals };
}

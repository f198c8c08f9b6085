import type { StatedDate } from "../text/index.ts";
import { best, compareText, sum } from "./collections.ts";
import { type DayNumber, earliest, latest, YEAR } from "./days.ts";
import type { Claim } from "./profile.ts";
import {
  addSeen,
  courtesyTitles,
  type Dated,
  dayMeant,
  indexMeant,
  isHeld,
  type Seen,
  type Sighting,
  seenOf,
  unseen,
} from "./sightings.ts";

/** Days on which the post is known to be held, with the sightings that tell so. */
export interface Run extends Seen {
  from: DayNumber;
  to: DayNumber;
}

export interface End {
  reason: "STATED" | "LEFT" | "SEEN_AS_FORMER" | "NEXT_POST";
  date: StatedDate | null;
  /** The first day on which the post is known not to be held. */
  bound: DayNumber;
}

/** One time in a post, as far as its holder's own mentions tell. */
export interface Term {
  start: { reason: "STATED" | "APPOINTED" | "FIRST_SEEN"; date: StatedDate | null } | null;
  /** An article tells of the start, dated or not. */
  announced: boolean;
  runs: Run[];
  end: End | null;
  /** The sightings that show no day as held: former, future and undated ones. */
  others: Seen;
  status: Claim["status"];
}

/** Sightings this close are one run: it keeps a long tenure's evidence small. */
const RUN_GAP = 14;
/** For this long after leaving, people are still given their title. */
const LINGERING = 30;
/** A "former" between sightings that are closer than this is a slip, not a departure and a return. */
const SHORTEST_ABSENCE = 180;

function endOf(sighting: Dated): End | null {
  const { day, claim } = sighting;
  if (claim.until !== null) {
    const known = claim.status === "FORMER" ? day + 1 : Infinity;
    return { reason: "STATED", date: claim.until, bound: Math.min(latest(claim.until) + 1, known) };
  }
  if (claim.event === "LEFT") return { reason: "LEFT", date: null, bound: day + 1 };
  return claim.status === "FORMER" ? { reason: "SEEN_AS_FORMER", date: null, bound: day } : null;
}

interface Piece {
  from: DayNumber;
  to: DayNumber;
  sighting: Dated;
}

/** A vague date counts for the days that it makes certain: "since 2014" for those from the end of that year. */
function pieceOf(sighting: Dated): Piece | null {
  const { day, claim } = sighting;
  if (isHeld(sighting)) return { from: claim.since ? dayMeant(claim, day) : day, to: day, sighting };
  if (claim.since === null) return null;
  const from = dayMeant(claim, day);
  return { from, to: claim.until ? Math.max(from, earliest(claim.until)) : from, sighting };
}

function isAnnounced({ sighting: { claim } }: Piece): boolean {
  return claim.since !== null || claim.event === "APPOINTED";
}

function isReturn(piece: Piece, lastHeld: DayNumber, ends: End[]): boolean {
  const gap = piece.from - lastHeld;
  if (gap <= LINGERING) return false;
  const between = ends.filter(({ bound }) => bound > lastHeld && bound <= piece.from);
  if (isAnnounced(piece)) return between.length > 0 || gap > 2 * YEAR;
  return between.some(({ reason }) => gap > (reason === "SEEN_AS_FORMER" ? SHORTEST_ABSENCE : 2 * LINGERING));
}

/** The earliest of some dates, as precisely as any of them gives it. */
function firstDate(dates: StatedDate[]): StatedDate | null {
  const [first] = dates.toSorted(compareText);
  return best(dates.filter((date) => date.startsWith(first)).sort(compareText), (date) => date.length) ?? null;
}

function startOf(pieces: Piece[]): Term["start"] {
  const { from } = pieces[0];
  // A start that is stated for later than the first sighting is a reappointment.
  const stated = pieces.map(({ sighting }) => sighting.claim.since).filter((since) => since !== null);
  const date = firstDate(stated.filter((since) => earliest(since) <= from + LINGERING));
  const appointed = pieces.some(
    ({ from: day, sighting: { claim } }) =>
      day <= from + RUN_GAP && claim.event === "APPOINTED" && claim.since === null,
  );
  // The report of the appointment says more than "since 2007".
  const isVaguer = date !== null && appointed && earliest(date) < from - LINGERING && from < latest(date);
  if (date !== null && !isVaguer) return { reason: "STATED", date };
  return { reason: appointed ? "APPOINTED" : "FIRST_SEEN", date: null };
}

function endAmong(ends: End[]): End | null {
  const date = firstDate(ends.map((end) => end.date).filter((date) => date !== null));
  const fitting = date === null ? ends : ends.filter(({ bound }) => bound > earliest(date));
  const first = best(fitting, ({ bound }) => -bound);
  if (!first || date === null) return first ?? null;
  return { reason: "STATED", date, bound: first.bound };
}

function termOf(pieces: Piece[]): Term {
  const runs: Run[] = [];
  for (const { from, to, sighting } of pieces) {
    const seen = seenOf(sighting, isHeld(sighting));
    const last = runs.at(-1);
    if (!last || from > last.to + RUN_GAP) {
      const { firstSeen, lastSeen, lastHeld, proofs, actingProofs } = seen;
      runs.push({ firstSeen, lastSeen, lastHeld, proofs, actingProofs, from, to });
    } else {
      addSeen(last, seen);
      last.to = Math.max(last.to, to);
    }
  }
  const start = pieces.length > 0 ? startOf(pieces) : null;
  const inherited = pieces.some(
    ({ from, sighting }) => from <= pieces[0].from + LINGERING && sighting.claim.through === "SUCCESSION",
  );
  const announced = inherited || (start !== null && start.reason !== "FIRST_SEEN");
  const future = pieces.every(({ sighting }) => sighting.claim.status === "FUTURE");
  return { start, announced, runs, end: null, others: unseen(), status: future ? "FUTURE" : "CURRENT" };
}

export function firstDayOf(term: Term): DayNumber {
  return term.runs[0]?.from ?? -Infinity;
}

export function seenIn({ runs, others }: Term): Seen {
  return runs.reduce(addSeen, addSeen(unseen(), others));
}

export function termProofs(term: Term): number {
  return term.others.proofs + sum(term.runs, (run) => run.proofs);
}

/** A person's times in one post, in order. */
export function termsOf(sightings: Sighting[]): Term[] {
  const dated = sightings.filter((sighting): sighting is Dated => sighting.day !== null).sort((a, b) => a.day - b.day);
  const courtesy = courtesyTitles(dated);
  const ends = dated.map(endOf).filter((end) => end !== null);
  const pieces = dated
    .map((sighting) => (courtesy.has(sighting) ? null : pieceOf(sighting)))
    .filter((piece) => piece !== null);
  pieces.sort((a, b) => a.from - b.from || Number(isAnnounced(b)) - Number(isAnnounced(a)));

  // Where the post has been left before the first day known as held, that earlier time is a term with no run.
  const groups: Piece[][] = [[]];
  let lastHeld = (best(ends, ({ bound }) => -bound)?.bound ?? Infinity) - 1;
  for (const [index, piece] of pieces.entries()) {
    if (isReturn(piece, lastHeld, ends)) groups.push([]);
    groups[groups.length - 1].push(piece);
    lastHeld = index === 0 ? piece.to : Math.max(lastHeld, piece.to);
  }
  const terms = groups.map(termOf);
  const starts = terms.map(firstDayOf);

  const isPlaced = (sighting: Dated): boolean =>
    (isHeld(sighting) || sighting.claim.since !== null) && !courtesy.has(sighting);
  for (const sighting of sightings) {
    if (sighting.day !== null && isPlaced(sighting as Dated)) continue;
    const term = terms[indexMeant(starts, sighting.claim, sighting.day)];
    addSeen(term.others, seenOf(sighting, false));
    if (term.runs.length === 0 && term.status !== "FORMER" && sighting.claim.status !== "FUTURE") {
      term.status = sighting.claim.status;
    }
  }
  for (const [index, term] of terms.entries()) {
    const last = term.runs.at(-1)?.to ?? -Infinity;
    const after = ({ reason, bound }: End): boolean =>
      bound > Math.max(starts[index], reason === "SEEN_AS_FORMER" ? last : last - LINGERING);
    term.end = endAmong(ends.filter((end) => after(end) && end.bound <= (starts[index + 1] ?? Infinity)));
    const { lastSeen } = seenIn(term);
    if (term.end && term.end.bound <= (lastSeen as DayNumber) + 1) term.status = "FORMER";
  }
  return terms;
}

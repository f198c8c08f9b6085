import { type DayNumber, latest, YEAR } from "./days.ts";
import type { Claim } from "./profile.ts";

/** The articles of one day that make one claim. */
export interface Sighting {
  /** Null for undated articles. */
  day: DayNumber | null;
  proofs: number;
  claim: Pick<Claim, "status" | "acting" | "event" | "since" | "until" | "through">;
}

export interface Seen {
  firstSeen: DayNumber | null;
  lastSeen: DayNumber | null;
  /** The last sighting as current. */
  lastHeld: DayNumber | null;
  proofs: number;
  actingProofs: number;
}

export function unseen(): Seen {
  return { firstSeen: null, lastSeen: null, lastHeld: null, proofs: 0, actingProofs: 0 };
}

function earlier(a: DayNumber | null, b: DayNumber | null): DayNumber | null {
  return a === null || (b !== null && b < a) ? b : a;
}

function later(a: DayNumber | null, b: DayNumber | null): DayNumber | null {
  return a === null || (b !== null && b > a) ? b : a;
}

/** Changes `seen`, and returns it. */
export function addSeen(seen: Seen, more: Seen): Seen {
  seen.firstSeen = earlier(seen.firstSeen, more.firstSeen);
  seen.lastSeen = later(seen.lastSeen, more.lastSeen);
  seen.lastHeld = later(seen.lastHeld, more.lastHeld);
  seen.proofs += more.proofs;
  seen.actingProofs += more.actingProofs;
  return seen;
}

export type Dated = Sighting & { day: DayNumber };

export function isHeld({ day, claim }: Dated): boolean {
  return claim.status === "CURRENT" && (claim.until === null || latest(claim.until) >= day);
}

export function seenOf({ day, proofs, claim }: Sighting, held: boolean): Seen {
  return {
    firstSeen: day,
    lastSeen: day,
    lastHeld: held ? day : null,
    proofs,
    actingProofs: claim.acting ? proofs : 0,
  };
}

/** The day that a claim is about, which is not its article's where it states dates. */
export function dayMeant(claim: Sighting["claim"], day: DayNumber): DayNumber {
  const stated = claim.since ?? claim.until;
  if (stated === null) return day;
  return claim.status === "FUTURE" ? latest(stated) : Math.min(latest(stated), day);
}

/** Which of a post's times in office, given in order by their first days, a claim speaks of. */
export function indexMeant(starts: DayNumber[], claim: Sighting["claim"], day: DayNumber | null): number {
  if (starts.length === 1 || day === null) return starts.length - 1;
  const meant = dayMeant(claim, day);
  const index = starts.findLastIndex((start) => start <= meant);
  const next = claim.status === "FUTURE" && claim.since === null && starts[index] !== meant;
  return Math.min(Math.max(0, index + Number(next)), starts.length - 1);
}

/** Former holders keep their title in some articles ("President Carter"): such sightings show no day as held. */
export function courtesyTitles(sightings: Dated[]): Set<Dated> {
  const former = sightings.filter(({ claim }) => claim.status === "FORMER" && claim.until === null);
  if (former.length === 0) return new Set();
  const held = sightings.filter(isHeld);
  const starts = held.filter(({ claim }) => claim.since !== null || claim.event === "APPOINTED");
  const [formerProofs, heldProofs] = [proofsBetween(former), proofsBetween(held)];
  const outnumbered = (from: DayNumber, to: DayNumber): boolean => formerProofs(from, to) > heldProofs(from, to);
  const isCourtesy = ({ day, claim }: Dated): boolean => {
    if (starts.some((start) => start.day <= day && start.day > day - YEAR)) return false;
    // A succession is often retold after it has taken place.
    if (claim.through === "SUCCESSION") return formerProofs(day - 2 * YEAR, day) > 0;
    return outnumbered(day - YEAR, day) && outnumbered(day - YEAR, day + YEAR);
  };
  return new Set(held.filter(isCourtesy));
}

/** Counts the proofs from one day up to, but without, another. */
function proofsBetween(sorted: Dated[]): (from: DayNumber, to: DayNumber) => number {
  const totals = [0];
  for (const { proofs } of sorted) totals.push(totals[totals.length - 1] + proofs);
  function before(day: DayNumber): number {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle].day < day) low = middle + 1;
      else high = middle;
    }
    return totals[low];
  }
  return (from, to) => before(to) - before(from);
}

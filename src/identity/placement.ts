import { best, compareText, groupBy } from "./collections.ts";
import type { DayNumber } from "./days.ts";
import { describes, holdingKey, postOf } from "./posts.ts";
import type { Claim, Profile } from "./profile.ts";
import { indexMeant } from "./sightings.ts";
import { explains, type Tenure } from "./tenures.ts";

export interface KnownTenure extends Tenure {
  id: number;
  person: number;
}

/** Whom, and which tenures, the mentions of a profile speak of, from one day on. */
export interface Period {
  /** Null for the first period. */
  from: DayNumber | null;
  person: number | null;
  /** The tenure of each of the profile's claims. */
  claims: (number | null)[];
  /** The tenure that runs, for a profile that claims none. */
  running: number | null;
  /** The person is well known for an office of the state that runs. Told only where a claim is a guess. */
  inOffice?: true;
}

/** With this many proofs of an office, the base would know of its holder's other occupations too. */
const WELL_COVERED = 10;

/** Asks `placeOn` about each day of the profile, and keeps the days on which the answer changes. */
export function periodsOf(profile: Profile, placeOn: (day: DayNumber | null) => Omit<Period, "from">): Period[] {
  const { tally, description } = profile;
  const periods: Period[] = [];
  for (let at = 0; at < tally.length; at += 3) {
    const place = placeOn(description.year === null ? null : tally[at]);
    const last = periods.at(-1);
    const same = last?.person === place.person && last.running === place.running && last.inOffice === place.inOffice;
    if (same && last.claims.every((id, index) => id === place.claims[index])) continue;
    periods.push({ from: last ? tally[at] : null, ...place });
  }
  return periods;
}

function startOf(tenure: Tenure): DayNumber {
  return tenure.runsFrom ?? (tenure.startReason === null ? -Infinity : (tenure.firstSeen as DayNumber));
}

export function inOrder(a: Tenure, b: Tenure): number {
  return Math.sign(startOf(a) - startOf(b)) || compareText(a.value.features.join(), b.value.features.join());
}

/** Returns the function that places a profile of this person, given the holding that each of its claims is for. */
export function placer(
  person: number,
  tenures: KnownTenure[],
): (profile: Profile, claimed: (string | null)[]) => Period[] {
  const sorted = tenures.toSorted(inOrder);
  const byHolding = groupBy(sorted, ({ value }) => holdingKey(value));
  const runningOn = (day: DayNumber | null, among: KnownTenure[]): number | null =>
    best(
      among.filter((tenure) => day !== null && explains(tenure, day)),
      ({ proofs }) => proofs,
    )?.id ?? null;

  const offices = sorted.filter(
    ({ value, seat, proofs }) => proofs >= WELL_COVERED && seat !== null && postOf(value).national,
  );

  function finder(claim: Claim, holding: string | null): (day: DayNumber | null) => number | null {
    if (claim.through === "GUESS") {
      const fitting = sorted.filter(({ value }) => describes(postOf(claim.value), postOf(value)));
      if (claim.status === "CURRENT") return (day) => runningOn(day, fitting);
      return () => fitting.findLast(({ status }) => status === claim.status)?.id ?? null;
    }
    const own = byHolding.get(holding ?? "") ?? [];
    const starts = own.map(startOf);
    return (day) => own[indexMeant(starts, claim, day)]?.id ?? null;
  }

  return (profile, claimed) => {
    const finders = profile.description.claims.map((claim, at) => finder(claim, claimed[at]));
    const guesses = profile.description.claims.some(({ through }) => through === "GUESS");
    return periodsOf(profile, (day) => {
      const claims = finders.map((find) => find(day));
      const place = { person, claims, running: claims.every((id) => id === null) ? runningOn(day, sorted) : null };
      return guesses && runningOn(day, offices) !== null ? { ...place, inOffice: true } : place;
    });
  };
}

export function periodOn(periods: Period[], day: DayNumber): Period {
  return periods.findLast(({ from }) => from === null || from <= day) as Period;
}

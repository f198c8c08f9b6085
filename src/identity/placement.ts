import type { Status } from "../occupation/index.ts";
import { best, compareText, groupBy } from "./collections.ts";
import type { DayNumber } from "./days.ts";
import { keyOf } from "./hash.ts";
import type { Profile } from "./profile.ts";
import { explains, type Tenure } from "./tenures.ts";
import { indexMeant } from "./terms.ts";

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
}

export interface TenureLink {
  tenure: number;
  basis: "MENTION" | "ARTICLE" | "DATE";
  status: Status;
}

/** Asks `placeOn` about each day of the profile, and keeps the days on which the answer changes. */
export function periodsOf(profile: Profile, placeOn: (day: DayNumber | null) => Omit<Period, "from">): Period[] {
  const { tally, description } = profile;
  const periods: Period[] = [];
  for (let at = 0; at < tally.length; at += 3) {
    const place = placeOn(description.year === null ? null : tally[at]);
    const last = periods.at(-1);
    const same = last?.person === place.person && last.running === place.running;
    if (same && last.claims.every((id, index) => id === place.claims[index])) continue;
    periods.push({ from: last ? tally[at] : null, ...place });
  }
  return periods;
}

export function holdingKeyOf(tenure: Tenure): string {
  return keyOf(tenure.value.features);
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
  const byHolding = groupBy(sorted, holdingKeyOf);
  const runningOn = (day: DayNumber): number | null =>
    best(
      sorted.filter((tenure) => explains(tenure, day)),
      (tenure) => tenure.proofs,
    )?.id ?? null;
  return (profile, claimed) => {
    const options = claimed.map((key) => (key === null ? [] : (byHolding.get(key) ?? [])));
    const starts = options.map((some) => some.map(startOf));
    const claimsNone = options.every((some) => some.length === 0);
    return periodsOf(profile, (day) => ({
      person,
      claims: profile.description.claims.map(
        (claim, at) => options[at][indexMeant(starts[at], claim, day)]?.id ?? null,
      ),
      running: claimsNone && day !== null ? runningOn(day) : null,
    }));
  };
}

export function periodOn(periods: Period[], day: DayNumber): Period {
  return periods.findLast(({ from }) => from === null || from <= day) as Period;
}

/** The tenures that a mention speaks of: those that it claims itself, else its figure's, else the one that runs. */
export function tenureLinks({ description }: Profile, period: Period, ownClaims: number[]): TenureLink[] {
  const linksOf = (indexes: number[], basis: TenureLink["basis"]): TenureLink[] => {
    const links = indexes.flatMap((index) => {
      const tenure = period.claims[index];
      return tenure === null ? [] : [{ tenure, basis, status: description.claims[index].status }];
    });
    return links.filter((link, at) => links.findIndex(({ tenure }) => tenure === link.tenure) === at);
  };
  const own = linksOf(ownClaims, description.name ? "MENTION" : "DATE");
  if (own.length > 0) return own;
  const all = [...description.claims.keys()];
  const current = linksOf(
    all.filter((index) => description.claims[index].status === "CURRENT"),
    "ARTICLE",
  );
  const figure = current.length > 0 ? current : linksOf(all, "ARTICLE");
  if (figure.length > 0 || period.running === null) return figure;
  return [{ tenure: period.running, basis: "DATE", status: "CURRENT" }];
}

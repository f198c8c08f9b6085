import type { Occupation } from "../occupation/index.ts";
import { best, groupBy, sum } from "./collections.ts";
import { holdingKey, type Post, postOf, seatOf } from "./posts.ts";
import { isStated, type Profile, proofsOf } from "./profile.ts";
import type { Sighting } from "./sightings.ts";
import { firstDayOf, type Term, termsOf } from "./terms.ts";
import { type CountrySource, type Use, usesOf } from "./uses.ts";
import { foldWordings } from "./wordings.ts";

/** A person's own evidence for one occupation. */
export interface Holding {
  key: string;
  value: Occupation;
  seat: string | null;
  countryFrom: CountrySource | null;
  inherited: boolean;
  terms: Term[];
}

export interface Career {
  holdings: Holding[];
  /** For each profile, by its key, the key of the holding that each claim is evidence for. */
  claimed: Map<string, (string | null)[]>;
}

/** A post with this many proofs is no misreading, however famous its holder. */
const BEYOND_DOUBT = 15;

/** The share of its holder's proofs that a post must have not to pass for a misreading. */
function leastShare(post: Post, uses: Use[]): number {
  const { features } = post.value;
  const former = uses.some(({ claim }) => claim.status === "FORMER");
  // "Head", "member": words that say nothing of the person.
  const isEmpty = post.sectors.length === 0 && features.every((feature) => feature.startsWith("role:"));
  if (isEmpty && !(former && post.lacksCountry)) return 0.2;
  if (uses.some(({ claim }) => claim.status !== "CURRENT" || claim.event !== null || claim.since !== null)) return 0;
  // "Reporter", "goalkeeper": a trade, with nowhere to ply it.
  if (!post.sited && !post.single) return 0.07;
  const unlisted = features.some((feature) => feature.endsWith('"'));
  return unlisted || uses.every(({ countryFrom }) => countryFrom !== null) ? 0.01 : 0;
}

/** Weighs a post against all the proofs of its holder in the same years. */
function isCredible(post: Post, uses: Use[], profiles: Profile[]): boolean {
  if (!uses.some(({ claim }) => isStated(claim))) return false;
  const [proofs, share] = [sum(uses, (use) => use.proofs), leastShare(post, uses)];
  if (share === 0 || proofs >= BEYOND_DOUBT) return true;
  const years = new Set(uses.map(({ profile }) => profile.description.year));
  return proofs >= share * sum(profiles, (profile) => (years.has(profile.description.year) ? proofsOf(profile) : 0));
}

function sightingsOf(uses: Use[]): Sighting[] {
  const counted = new Set<Profile>();
  const sightings: Sighting[] = [];
  // An article that words one post in two ways is one proof.
  for (const { profile, claim } of uses) {
    const { tally, description } = profile;
    const weight = counted.has(profile) ? 0 : 1;
    counted.add(profile);
    for (let at = 0; at < tally.length; at += 3) {
      sightings.push({ day: description.year === null ? null : tally[at], proofs: weight * tally[at + 2], claim });
    }
  }
  return sightings;
}

function holdingOf({ value }: Post, uses: Use[]): Holding {
  const stated = uses.some((use) => use.countryFrom === null && use.post.country !== null);
  return {
    key: holdingKey(value),
    value,
    seat: seatOf(value),
    countryFrom: stated ? null : (best(uses, (use) => Number(use.countryFrom !== null))?.countryFrom ?? null),
    inherited: uses.every(({ claim }) => claim.through === "SUCCESSION"),
    terms: termsOf(sightingsOf(uses)),
  };
}

/** A member of a government has one post in it: being appointed to another ends the one that is not seen since. */
function endByNextOffice(holdings: Holding[]): void {
  const offices = holdings.filter(({ value, seat }) => seat !== null && postOf(value).national);
  for (const holding of offices) {
    const others = offices.filter((other) => other !== holding).flatMap(({ terms }) => terms);
    const starts = others.filter(({ announced }) => announced).map(firstDayOf);
    for (const [index, term] of holding.terms.entries()) {
      const bound = Math.min(...starts.filter((start) => start > (term.runs.at(-1)?.to ?? Infinity)));
      const next = holding.terms[index + 1];
      const known = Math.min(term.end?.bound ?? Infinity, next ? firstDayOf(next) : Infinity);
      if (bound >= known || term.end?.date) continue;
      term.end = { reason: "NEXT_POST", date: null, bound };
      term.status = "FORMER";
    }
  }
}

/** `inherited` gives, for a profile that has a predecessor, the post that `vacatedPosts` found for it. */
export function careerOf(profiles: Profile[], inherited: (profile: Profile) => Occupation | null): Career {
  const uses = usesOf(profiles, inherited);
  const folded = foldWordings(uses);
  const holdings: Holding[] = [];
  const claimed: Career["claimed"] = new Map(
    profiles.map(({ key, description }) => [key, description.claims.map(() => null)]),
  );
  for (const some of groupBy(uses, (use) => folded.get(use)?.key).values()) {
    const post = folded.get(some[0]) as Post;
    if (!isCredible(post, some, profiles)) continue;
    const holding = holdingOf(post, some);
    holdings.push(holding);
    for (const { profile, claim } of some)
      claimed.get(profile.key)?.splice(profile.description.claims.indexOf(claim), 1, holding.key);
  }
  endByNextOffice(holdings);
  return { holdings, claimed };
}

/**
 * The exact post that each of a person's profiles hands over to a successor, by the profile's key.
 * Nothing inherited goes into it, so one person's change never runs down a chain of successors.
 */
export function vacatedPosts(profiles: Profile[]): Map<string, Occupation> {
  const vacated = new Map<string, Occupation>();
  if (profiles.every(({ description }) => description.vacates === undefined)) return vacated;
  for (const [{ profile, claim }, post] of foldWordings(usesOf(profiles, () => null))) {
    const { claims, vacates } = profile.description;
    if (vacates !== undefined && claims[vacates] === claim) vacated.set(profile.key, post.value);
  }
  return vacated;
}

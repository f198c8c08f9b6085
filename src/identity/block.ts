import {
  cannotBeOne,
  contextLikeness,
  disagree,
  gendersClash,
  shareCalling,
  sharePost,
  yearsApart,
} from "./agreement.ts";
import { compareText, groupBy, sum } from "./collections.ts";
import { absorb, bestAttestedFirst, type Group, gather, groupOf, isVague } from "./group.ts";
import { CLEAR_LEAD } from "./homes.ts";
import { type Likeness, likeness, type NameForm, shortLikeness } from "./name-likeness.ts";
import { isSlip, namesakes, standingOf, WELL_KNOWN } from "./namesakes.ts";
import { isStated, type Profile, poolOf } from "./profile.ts";
import { isCommon, isCrowded, nameOf, type Register } from "./register.ts";

/** What a proof counts for, in giving out a short name, for each year that lies between. */
const FADING = 0.4;
const SAME_ERA = 5;
const LONG_TENURE = 15;

function byFullName(profiles: Profile[]): Profile[][] {
  return [...groupBy(profiles, (profile) => `${nameOf(profile).first} ${nameOf(profile).last}`).values()];
}

/** In an order of their own, without those that a decision set apart. */
function sorted(profiles: Profile[]): { full: Profile[]; short: Profile[] } {
  const all = profiles
    .filter(({ description }) => description.decision === undefined)
    .sort((a, b) => compareText(poolOf(a), poolOf(b)) || compareText(a.key, b.key));
  return {
    full: all.filter((profile) => nameOf(profile).first),
    short: all.filter((profile) => !nameOf(profile).first),
  };
}

/** Among whole circles of one block, the profiles whose figures must each be a profile of their own, with their keywords. */
export function contestedProfiles(profiles: Profile[], register: Register): Set<Profile> {
  const { full, short } = sorted(profiles);
  const contested = byFullName(full).filter(
    (bearers) => standingOf(bearers, isCommon(register, nameOf(bearers[0]).last)).contested,
  );
  const surnames = new Set(contested.map(([profile]) => nameOf(profile).last));
  for (const surname of surnames) if (isCrowded(register, surname)) surnames.delete(surname);
  return new Set([...contested.flat(), ...short.filter((profile) => surnames.has(nameOf(profile).last))]);
}

function closest(a: Group, b: Group, compare: (x: NameForm, y: NameForm) => Likeness | null): Likeness | null {
  let found: Likeness | null = null;
  for (const x of a.names) {
    for (const y of b.names) {
      const alike = compare(x, y);
      if (alike === "SAME") return alike;
      if (alike && found !== "VARIANT") found = alike;
    }
  }
  return found;
}

/** The further apart two spellings are, the more the rest of the evidence has to agree. */
function byVariant(group: Group, other: Group, common: boolean): number {
  const alike = closest(group, other, likeness);
  if (!alike || cannotBeOne(group, other)) return 0;
  // Bearers of the very same name have been weighed already.
  if (group.names.some((x) => other.names.some((y) => x.first === y.first && x.last === y.last))) return 0;
  if (sharePost(group, other)) return gendersClash(group, other) ? 0 : 3;
  if (disagree(group, other) || yearsApart(group, other) > SAME_ERA) return 0;
  const overshadowed = other.proofs >= CLEAR_LEAD * Math.max(1, group.proofs);
  if (shareCalling(group, other)) return alike !== "DOUBTFUL" || overshadowed ? 2 : 0;
  if (common) return 0;
  if (alike === "DOUBTFUL") return Number(overshadowed && isVague(group));
  return Number(alike === "SAME" || overshadowed || group.posts.length === 0 || other.posts.length === 0);
}

/** A person's proofs, as seen from the year of a short name. */
function renown(person: Group, short: Group): number {
  if (short.years.length === 0 || person.years.length === 0) return person.proofs;
  return sum(person.years, ({ year, proofs }) => proofs * FADING ** Math.abs(year - short.years[0].year));
}

function clearLeader(candidates: Group[], scoreOf: (candidate: Group) => number, lead: number): Group | undefined {
  const scores = candidates.map(scoreOf);
  const top = scores.reduce((a, b) => Math.max(a, b), 0);
  return top > 0 && top >= lead * (sum(scores, Number) - top) ? candidates[scores.indexOf(top)] : undefined;
}

/** Whom a name without a first name means, where the evidence leaves little doubt. */
function bearerOf(short: Group, people: Group[], common: boolean): Group | undefined {
  const named = people.filter((person) => closest(short, person, shortLikeness) && !gendersClash(short, person));
  const exact = named.filter((person) => closest(short, person, shortLikeness) === "SAME");
  // A surname that someone bears just as it is spelt is no misprint of another.
  const holders = (exact.length > 0 ? exact : named).filter(
    (person) => sharePost(short, person) && !cannotBeOne(short, person) && yearsApart(short, person) <= LONG_TENURE,
  );
  if (holders.length > 0) return clearLeader(holders, (person) => renown(person, short) + Number.MIN_VALUE, 1);
  const possible = exact.filter(
    (person) =>
      yearsApart(short, person) <= SAME_ERA &&
      !cannotBeOne(short, person) &&
      (!disagree(short, person) || isSlip(short, person.proofs)),
  );
  const inContext = clearLeader(possible, (person) => contextLikeness(short, person) ** 2, CLEAR_LEAD);
  if (inContext && !common) return inContext;
  // A surname alone is too little to give someone a post that nothing else points to.
  const fitting = possible.filter(
    (one) =>
      short.posts.length === 0 || one.posts.length === 0 || shareCalling(short, one) || isSlip(short, one.proofs),
  );
  const leader = clearLeader(fitting, (person) => renown(person, short), CLEAR_LEAD);
  const doubtful = common || (short.posts.length > 0 && leader?.posts.length === 0 && possible.length > 1);
  return leader && (!doubtful || leader.proofs >= WELL_KNOWN) ? leader : undefined;
}

/** Gives each short name to its bearer, all of them on the same evidence, and returns those that are left. */
function giveOut(shorts: Profile[], people: Group[], register: Register): Profile[] {
  if (shorts.length === 0) return shorts;
  const candidates = bestAttestedFirst(people);
  const choices = shorts.map((profile) => {
    const short = groupOf(profile);
    return { short, bearer: bearerOf(short, candidates, isCommon(register, nameOf(profile).last)) };
  });
  for (const { short, bearer } of choices) if (bearer) absorb(bearer, short);
  return choices.flatMap(({ short, bearer }) => (bearer ? [] : short.profiles));
}

/** The people of one circle, before editors have their say. Profiles that a decision set apart are left out. */
export function peopleOfCircle(profiles: Profile[], register: Register): Group[] {
  if (profiles.length === 1 && profiles[0].description.decision === undefined) return [groupOf(profiles[0])];
  const { full, short } = sorted(profiles);
  const common = ({ last }: NameForm): boolean => isCommon(register, last);
  const bearersOf = (some: Profile[]): Group[] =>
    byFullName(some).flatMap((bearers) => namesakes(bearers, common(nameOf(bearers[0]))));
  const people = gather(bearersOf(full), (a, b) => byVariant(a, b, common(a.names[0]) || common(b.names[0])));
  if (short.length === 0) return people;

  // Some people go by one name: those who are given an occupation under it compete for its bare mentions.
  const hasPost = ({ description }: Profile): boolean => description.claims.some(isStated);
  people.push(...bearersOf(giveOut(short.filter(hasPost), people, register)));
  const bare = short.filter((profile) => !hasPost(profile));
  return [...people, ...bearersOf(giveOut(bare, people, register))];
}

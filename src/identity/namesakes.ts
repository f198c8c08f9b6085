import {
  cannotBeOne,
  contextLikeness,
  disagree,
  gendersClash,
  serveOneState,
  shareCalling,
  sharePost,
} from "./agreement.ts";
import { groupBy, sum } from "./collections.ts";
import { absorb, bestAttestedFirst, type Group, gather, groupOf, groupOfPool, isVague, likeliest } from "./group.ts";
import { type Profile, poolOf, proofsOf } from "./profile.ts";

/** From this many proofs on, a person is the one whom readers take a bare name to mean. */
export const WELL_KNOWN = 5;
/** The share of a name's occupations that leaves its best known bearer uncontested. */
const DOMINANT = 0.9;
/** The likeness of keywords that makes two bearers of a common name one person. */
const SAME_CONTEXT = 0.18;
/** That which gives a figure to one of the few bearers of a rare name. */
const SOME_CONTEXT = 0.04;
const MANY_BEARERS = 4;
/** Up to one figure in this many is given a wrong occupation. */
const SLIP = 20;
/** With this many proofs, a name is sure to have gathered misreadings of many kinds. */
const FAMOUS = 150;

function suffixesDiffer(a: Group, b: Group): boolean {
  return !a.names.some((x) => b.names.some((y) => x.suffix === y.suffix));
}

function byPost(a: Group, b: Group): number {
  return Number(sharePost(a, b) && !cannotBeOne(a, b) && !(gendersClash(a, b) && disagree(a, b) && a.proofs > 1));
}

/** Nothing need speak for a rare name's bearers being one person; something must for a common name's. */
function byCareer(common: boolean): (a: Group, b: Group) => number {
  return (a, b) => {
    if (cannotBeOne(a, b) || disagree(a, b)) return 0;
    const context = contextLikeness(a, b);
    const calling = shareCalling(a, b);
    // Where keywords are known, two lawyers or two presidents with a common name need some in common too.
    const unrelated = a.keywords !== null && context < SAME_CONTEXT / 2 && !serveOneState(a, b);
    if ((common || suffixesDiffer(a, b)) && (!calling || unrelated) && context < SAME_CONTEXT) return 0;
    return 1 + Number(calling) + context;
  };
}

/** Whether a group is more likely a misreading beside a name of this many proofs than a namesake. */
export function isSlip(group: Group, proofs: number): boolean {
  return SLIP * Math.max(1, group.proofs) <= proofs && isVague(group);
}

/** The bearers who are given an occupation, the best attested first. */
function careers(groups: Group[], common: boolean): Group[] {
  const placed = groups.filter((group) => group.posts.length > 0);
  return bestAttestedFirst(gather(gather(placed, byPost), byCareer(common)));
}

/** Whether the best attested bearer has rivals that misreadings do not explain, among all the proofs of the name. */
function isShared([top, ...others]: Group[], proofs: number): boolean {
  const rivals = sum(others, (bearer) => (isSlip(bearer, proofs) && proofs >= FAMOUS ? 0 : bearer.proofs));
  return SLIP * rivals > proofs && top.proofs < DOMINANT * (top.proofs + rivals);
}

/**
 * A name is common where its surname is, or where it has several unrelated bearers, some of whom disagree. It is contested where
 * its bearers have to be told apart figure by figure, from their keywords.
 * Neither depends on whether the figures have been singled out.
 */
export function standingOf(profiles: Profile[], commonSurname: boolean): { common: boolean; contested: boolean } {
  if (profiles.length === 1 && !commonSurname) return { common: false, contested: false };
  const proofs = sum(profiles, proofsOf);
  if (commonSurname && proofs < WELL_KNOWN) return { common: true, contested: true };
  const pools = [...groupBy(profiles, poolOf).values()];
  if (pools.length === 1 && !commonSurname) return { common: false, contested: false };
  const bearersIf = (common: boolean): Group[] => careers(pools.map(groupOfPool), common);
  const strict = bearersIf(true);
  const shared = isShared(strict, proofs);
  if (commonSurname) return { common: true, contested: shared || (strict[0]?.proofs ?? 0) < WELL_KNOWN };
  if (strict.length < 2) return { common: false, contested: false };
  // One person's many posts are told together in some article, or are all in one walk of life.
  const common =
    shared && strict.length >= MANY_BEARERS && strict.some((a) => strict.some((b) => a !== b && disagree(a, b)));
  return { common, contested: common || isShared(bearersIf(false), proofs) };
}

/** The people who bear one first name and surname. */
export function namesakes(profiles: Profile[], commonSurname: boolean): Group[] {
  const groups = profiles.map(groupOf);
  if (groups.length === 1) return groups;
  const singledOut = profiles.some(({ description }) => description.context);
  const common = commonSurname || (singledOut && standingOf(profiles, false).common);
  const bare = bestAttestedFirst(groups.filter((group) => group.posts.length === 0));
  const bearers = careers(groups, common);
  const agree = (a: Group, b: Group): boolean => !cannotBeOne(a, b) && !disagree(a, b);
  if (singledOut) {
    return gather([...bearers, ...bare], (a, b) => {
      const context = contextLikeness(a, b);
      return context >= (common ? SAME_CONTEXT : SOME_CONTEXT) && agree(a, b) ? context : 0;
    });
  }
  const proofs = sum(profiles, proofsOf);
  for (const bearer of bearers.splice(1)) {
    if (isSlip(bearer, proofs) && !cannotBeOne(bearer, bearers[0])) absorb(bearers[0], bearer);
    else bearers.push(bearer);
  }
  for (const group of bare) {
    const bearer = likeliest(bearers, (other) => (agree(group, other) ? 2 - Number(suffixesDiffer(group, other)) : 0));
    if (bearer) absorb(bearer, group);
    else bearers.push(group);
  }
  return bearers;
}

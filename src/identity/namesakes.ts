import { cannotBeOne, contextLikeness, disagree, gendersClash, shareCalling, sharePost } from "./agreement.ts";
import { groupBy, sum } from "./collections.ts";
import { absorb, bestAttestedFirst, type Group, gather, groupOf, likeliest } from "./group.ts";
import { type Profile, poolOf } from "./profile.ts";

/** From this many proofs on, a person is the one whom readers take a bare name to mean. */
export const WELL_KNOWN = 5;
/** The share of a name's occupations that leaves its best known bearer uncontested. */
const DOMINANT = 0.9;
/** The likeness of keywords that makes two bearers of a common name one person. */
const SAME_CONTEXT = 0.12;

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
    if ((common || suffixesDiffer(a, b)) && !calling && context < SAME_CONTEXT) return 0;
    return 1 + Number(calling) + context;
  };
}

function careers(groups: Group[], common: boolean): Group[] {
  const placed = groups.filter((group) => group.posts.size > 0);
  return gather(gather(placed, byPost), byCareer(common));
}

/**
 * Whether the bearers of one name have to be told apart figure by figure, from their keywords.
 * The answer is the same whether or not the figures have been singled out.
 */
export function isContested(profiles: Profile[], common: boolean): boolean {
  const pools = [...groupBy(profiles, poolOf)].map(([key, members]) => {
    return { ...groupOf(members, key), keywords: new Map(), keywordSquares: 0 };
  });
  if (pools.length === 1 && !common) return false;
  const bearers = bestAttestedFirst(careers(pools, common));
  const top = bearers[0]?.proofs ?? 0;
  return top < DOMINANT * sum(bearers, (bearer) => bearer.proofs) || (common && top < WELL_KNOWN);
}

/** The people who bear one first name and surname. */
export function namesakes(profiles: Profile[], common: boolean): Group[] {
  const groups = profiles.map((profile) => groupOf([profile]));
  const bare = bestAttestedFirst(groups.filter((group) => group.posts.size === 0));
  const bearers = bestAttestedFirst(careers(groups, common));
  const agree = (a: Group, b: Group): boolean => !cannotBeOne(a, b) && !disagree(a, b);
  if (profiles.some(({ description }) => description.context)) {
    return gather([...bearers, ...bare], (a, b) => {
      const context = contextLikeness(a, b);
      return context >= (common ? SAME_CONTEXT : Number.MIN_VALUE) && agree(a, b) ? context : 0;
    });
  }
  for (const group of bare) {
    const bearer = likeliest(bearers, (other) => (agree(group, other) ? 2 - Number(suffixesDiffer(group, other)) : 0));
    if (bearer) absorb(bearer, group);
    else bearers.push(group);
  }
  return bearers;
}

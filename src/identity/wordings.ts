import { best, compareText, groupBy, sum } from "./collections.ts";
import { type DayNumber, earliest, YEAR } from "./days.ts";
import { describes, isLoose, type Post, refersBackTo, shareOrganisation } from "./posts.ts";
import { daysOf } from "./profile.ts";
import type { Use } from "./uses.ts";

/** One way of giving a person's post. */
interface Wording {
  post: Post;
  uses: Use[];
  proofs: number;
  /** The days that its articles and their stated starts span; `first > last` where all are undated. */
  first: DayNumber;
  last: DayNumber;
  /** An article tells of the start: before it, the person did not hold this post. */
  announced: boolean;
  /** Its own post, or the one that it is another wording of. */
  foldsInto: Post;
}

/** How many times better attested a post must be for a longer wording of it to pass for a slip. */
const SLIP = 10;
const LISTED = /^(org|field|country):[^"]/;

function wordingOf(uses: Use[]): Wording {
  const { post } = best(uses, (use) => use.proofs) as Use;
  let [first, last] = [Infinity, -Infinity];
  for (const { profile, claim } of uses) {
    const days = daysOf(profile);
    if (!days) continue;
    first = Math.min(first, days.first, claim.since ? earliest(claim.since) : Infinity);
    last = Math.max(last, days.last);
  }
  const announced = uses.some(({ claim }) => claim.since !== null || claim.event === "APPOINTED");
  return { post, uses, proofs: sum(uses, (use) => use.proofs), first, last, announced, foldsInto: post };
}

function mostSpecificFirst({ post: a }: Wording, { post: b }: Wording): number {
  return (
    Number(isLoose(a)) - Number(isLoose(b)) ||
    Number(b.sited) - Number(a.sited) ||
    b.value.features.length - a.value.features.length ||
    b.key.length - a.key.length ||
    compareText(a.key, b.key)
  );
}

/** Names one post, and not a kind of post. */
function isComplete(post: Post): boolean {
  return (post.single || post.sited) && !isLoose(post);
}

function daysAway(use: Use, { first, last }: Wording): number {
  const days = daysOf(use.profile);
  return !days || first > last ? 0 : Math.max(0, first - days.last, days.first - last);
}

function agreeOn(type: string, a: Wording, b: Wording): boolean {
  const featuresOf = ({ post }: Wording): string => post.value.features.filter((one) => one.startsWith(type)).join();
  return featuresOf(a) === featuresOf(b);
}

/** Whether a wording only spells the organisation of a better attested one otherwise, or adds to it by a slip. */
function isVariantOf(own: Wording, usual: Wording): boolean {
  if (!agreeOn("role:", own, usual)) return false;
  if (shareOrganisation(own.post, usual.post) && ["field:", "place:", "of/"].every((type) => agreeOn(type, own, usual)))
    return true;
  if (own.announced || !isComplete(usual.post)) return false;
  const atTheTime = sum(usual.uses, (use) => (daysAway(use, own) <= YEAR ? use.proofs : 0));
  if (describes(usual.post, own.post) && atTheTime > (own.proofs > 1 ? SLIP * own.proofs : SLIP / 2)) return true;
  // Nobody is a country's prime minister and, meanwhile, prime minister of something that no table lists.
  const tellsMore = own.post.value.features.some((one) => LISTED.test(one) && !usual.post.value.features.includes(one));
  return (
    !tellsMore && usual.post.single && usual.post.sectors.includes("government") && 2 * atTheTime > SLIP * own.proofs
  );
}

/** The minister of culture who is later given education too was not minister of education all along. */
function isContemporary(use: Use, own: Wording, fuller: Wording): boolean {
  if (use.claim.status === "FORMER") {
    // It ends the post that the same words gave while it was held.
    const heldApart = (other: Use): boolean => other.claim.status === "CURRENT" && !isContemporary(other, own, fuller);
    return !isComplete(own.post) || !own.uses.some(heldApart);
  }
  if (!isComplete(own.post)) return !fuller.post.single || daysAway(use, fuller) <= 4 * YEAR;
  // A wording that is only ever used of the past has no time of its own.
  if (!fuller.announced && fuller.first >= own.first && fuller.uses.every(({ claim }) => claim.status === "FORMER"))
    return true;
  if (fuller.announced && (daysOf(use.profile)?.last ?? Infinity) < fuller.first) return use.claim.status === "FUTURE";
  // Once a post has been given in full, the short wording goes on meaning it, unless a new start is told.
  const later = (daysOf(use.profile)?.first ?? 0) > fuller.last && !(own.announced && own.first > fuller.last);
  return daysAway(use, fuller) <= (later ? 5 : 1) * YEAR || (own.first <= fuller.first && own.last >= fuller.last);
}

/** A fuller wording is likelier for being used with the same status, near in time, and often. */
function likelihood(use: Use, fuller: Wording): number {
  const sameStatus = fuller.uses.some(({ claim }) => claim.status === use.claim.status);
  return ((1 + fuller.proofs) * (sameStatus ? 10 : 1)) / 4 ** Math.floor(daysAway(use, fuller) / YEAR);
}

/** The post that each use is a wording of: the most specific one that fits it at the time. */
export function foldWordings(uses: Use[]): Map<Use, Post> {
  if (uses.every(({ post }) => post.key === uses[0].post.key)) {
    const post = best(uses, (use) => use.proofs)?.post as Post;
    return new Map(uses.map((use) => [use, post]));
  }
  const wordings = [...groupBy(uses, ({ post }) => post.key).values()].map(wordingOf).sort(mostSpecificFirst);
  const folded = new Map<Use, Post>();
  const variants = new Map<Wording, Wording>();
  const byProofs = wordings.toSorted((a, b) => b.proofs - a.proofs);
  for (const [index, own] of byProofs.entries()) {
    const usual = byProofs.slice(0, index).find((other) => isVariantOf(own, other));
    if (usual) variants.set(own, variants.get(usual) ?? usual);
  }
  const usual = wordings.filter((wording) => !variants.has(wording));
  for (const [index, own] of usual.entries()) {
    const fuller = usual
      .slice(0, index)
      .filter(({ post }) => describes(own.post, post) || refersBackTo(own.post, post));
    for (const use of own.uses) {
      const fitting = fuller.filter((other) => isContemporary(use, own, other));
      folded.set(use, best(fitting, (other) => likelihood(use, other))?.foldsInto ?? own.post);
    }
    if (!own.uses.some((use) => folded.get(use) === own.post)) own.foldsInto = folded.get(own.uses[0]) as Post;
  }
  for (const [variant, { foldsInto }] of variants) for (const use of variant.uses) folded.set(use, foldsInto);
  return folded;
}

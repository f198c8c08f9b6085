import { type Occupation, withCountry } from "../occupation/index.ts";
import { best, groupBy, sum } from "./collections.ts";
import { describes, isPublicOffice, type Post, postOf } from "./posts.ts";
import { type Claim, type Profile, proofsOf } from "./profile.ts";

export type CountrySource = "SENTENCE" | "ARTICLE" | "PERSON" | "SOURCE";

/** One claim of one of a person's profiles, with the country that it most likely means. */
export interface Use {
  profile: Profile;
  claim: Claim;
  proofs: number;
  post: Post;
  countryFrom: CountrySource | null;
}

const VOTES: Record<CountrySource, number> = { PERSON: 10, SENTENCE: 3, ARTICLE: 1, SOURCE: 1 };

/** A person serves one state, so all their mentions vote on it together. */
function countryOfOffice(uses: Use[]): { code: string; from: CountrySource } | undefined {
  const votes = uses.flatMap(({ claim, post, proofs }) => {
    const vote =
      post.country && isPublicOffice(post) ? { code: post.country, from: "PERSON" as const } : claim.inferredCountry;
    return vote ? [{ ...vote, weight: VOTES[vote.from] * Math.max(1, proofs) }] : [];
  });
  const winners = best(groupBy(votes, (vote) => vote.code).values(), (some) => sum(some, (vote) => vote.weight));
  return best(winners ?? [], (vote) => VOTES[vote.from]);
}

/** Whether a bare "president" is rather short for "president of Norvik Steel". */
function standsForSitedPost(bare: Use[], wordings: Use[][]): boolean {
  const fuller = wordings.filter(([{ post }]) => describes(bare[0].post, post));
  const proofsWhere = (holds: (post: Post) => boolean): number =>
    sum(fuller, (uses) => (holds(uses[0].post) ? sum(uses, (use) => use.proofs) : 0));
  const sited = proofsWhere(
    (post) =>
      !post.national &&
      post.key !== bare[0].post.key &&
      (post.sited || post.value.features.some((feature) => feature.startsWith("body:"))),
  );
  return sited > proofsWhere((post) => post.national) && 5 * sited >= sum(bare, (use) => use.proofs);
}

/** `inherited` gives the exact post that a profile takes over, where its predecessor's other mentions tell it. */
export function usesOf(profiles: Profile[], inherited: (profile: Profile) => Occupation | null): Use[] {
  const uses = profiles.flatMap((profile) =>
    profile.description.claims.map((claim): Use => {
      const exact = claim.through === "SUCCESSION" ? inherited(profile) : null;
      return { profile, claim, proofs: proofsOf(profile), post: postOf(exact ?? claim.value), countryFrom: null };
    }),
  );
  const country = uses.some(({ post }) => post.lacksCountry) && countryOfOffice(uses);
  if (!country) return uses;
  const wordings = [...groupBy(uses, ({ post }) => post.key).values()];
  const placeable = wordings.filter((bare) => {
    const { post } = bare[0];
    if (!post.lacksCountry || (post.sectors.length === 0 && standsForSitedPost(bare, wordings))) return false;
    // That someone is a French mayor does not make "the president" that of France.
    return post.sectors.length > 0 || bare.some(({ claim }) => claim.inferredCountry !== null);
  });
  for (const use of placeable.flat()) {
    use.post = postOf(withCountry(use.post.value, country.code));
    use.countryFrom = country.from;
  }
  return uses;
}

import { closeOccupation, type Occupation, withCountry } from "../occupation/index.ts";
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

function proofsOfAll(uses: Use[]): number {
  return sum(uses, (use) => use.proofs);
}

/** Whether a bare "president" is rather short for "president of Norvik Steel" or "of the Senate". */
function standsForOtherPost(bare: Use[], wordings: Use[][]): boolean {
  const fuller = wordings.filter((uses) => uses !== bare && describes(bare[0].post, uses[0].post)).flat();
  const others = fuller.filter(({ post }) => post.sited || post.value.features.some((one) => one.startsWith("body:")));
  // Of someone in public life, the bare word may well mean the head of state.
  const weight = others.some(({ post }) => isPublicOffice(post)) ? 1 : 5;
  const proofs = proofsOfAll(others);
  return proofs > proofsOfAll(fuller.filter(({ post }) => post.national)) && weight * proofs >= proofsOfAll(bare);
}

function addCountry(uses: Use[]): void {
  const country = uses.some(({ post }) => post.lacksCountry) && countryOfOffice(uses);
  if (!country) return;
  const wordings = [...groupBy(uses, ({ post }) => post.key).values()];
  const placeable = wordings.filter((bare) => {
    const { post } = bare[0];
    if (!post.lacksCountry) return false;
    // That someone is a French mayor does not make "the president" that of France.
    return (
      post.sectors.length > 0 ||
      (bare.some(({ claim }) => claim.inferredCountry) && !standsForOtherPost(bare, wordings))
    );
  });
  for (const use of placeable.flat()) {
    use.post = postOf(withCountry(use.post.value, country.code));
    use.countryFrom = country.from;
  }
}

/** "The Green senator" and "the senator for Paris" hold one seat: the wordings with its place get the party too. */
function addParty(uses: Use[]): void {
  const seats = uses.filter(({ post }) => post.exclusive.length > 0 && isPublicOffice(post));
  if (!seats.some(({ post }) => post.organisations.length > 0)) return;
  for (const same of groupBy(seats, ({ post, profile }) => `${post.exclusive} ${profile.description.year}`).values()) {
    const parties = groupBy(
      same.filter(({ post }) => post.places.length === 0 && post.organisations.length > 0),
      ({ post }) => post.key,
    );
    const party = best(parties.values(), proofsOfAll)?.[0].post.value;
    if (!party) continue;
    for (const use of same.filter(({ post }) => post.places.length > 0 && post.organisations.length === 0)) {
      const { features, spellings } = use.post.value;
      const affiliation = party.features.filter((feature) => !feature.startsWith("role:"));
      use.post = postOf(
        closeOccupation({ features: [...features, ...affiliation], spellings: { ...party.spellings, ...spellings } }),
      );
    }
  }
}

/** `inherited` gives the exact post that a profile takes over, where its predecessor's other mentions tell it. */
export function usesOf(profiles: Profile[], inherited: (profile: Profile) => Occupation | null): Use[] {
  const uses: Use[] = [];
  for (const profile of profiles) {
    for (const claim of profile.description.claims) {
      if (claim.through === "GUESS") continue;
      const exact = claim.through === "SUCCESSION" ? inherited(profile) : null;
      uses.push({ profile, claim, proofs: proofsOf(profile), post: postOf(exact ?? claim.value), countryFrom: null });
    }
  }
  addCountry(uses);
  addParty(uses);
  return uses;
}

import type { PersonName } from "../extract/index.ts";
import { occupationKey } from "../occupation/index.ts";
import { best, compareText, sum } from "./collections.ts";
import { blockKey } from "./name-keys.ts";
import { nameFits } from "./name-likeness.ts";
import { isStated, type Profile, poolOf, proofsOf } from "./profile.ts";
import type { PersonAnchor, Ruling } from "./rulings.ts";

const ANCHOR_SIZE = 50;

function occupationsOf({ description }: Profile): string[] {
  return description.claims.filter(isStated).map((claim) => occupationKey(claim.value));
}

/** Describes the person who has these profiles and, before any editor's correction, this name. */
export function personAnchor(name: PersonName, profiles: Profile[]): PersonAnchor {
  const sample = profiles
    .filter((profile) => profile.block === blockKey(name))
    .sort((a, b) => proofsOf(b) - proofsOf(a) || compareText(a.key, b.key))
    .slice(0, ANCHOR_SIZE);
  return {
    name,
    profiles: sample.map((profile) => profile.key),
    pools: [...new Set(sample.map(poolOf))],
    articles: sample.flatMap(({ description }) => description.context?.article ?? []),
    occupations: [...new Set(sample.flatMap(occupationsOf))],
  };
}

/** Each kind of clue outweighs any number of the next. */
function resemblance(anchor: PersonAnchor, profiles: Profile[]): number {
  const named = profiles.filter(({ description: { name } }) => name && nameFits(name, anchor.name) !== null);
  const count = (some: Profile[], holds: (profile: Profile) => boolean): number =>
    Math.min(
      ANCHOR_SIZE,
      sum(some, (profile) => Number(holds(profile))),
    );
  const exact = named.filter(({ description }) => nameFits(anchor.name, description.name as PersonName) === "EXACT");
  const clues = [
    count(profiles, ({ key }) => anchor.profiles.includes(key)),
    count(named, ({ description }) => anchor.articles.includes(description.context?.article ?? "")),
    count(exact, (profile) => occupationsOf(profile).some((key) => anchor.occupations.includes(key))),
    // The name alone must not pass a decision on to a namesake who is known for something else.
    anchor.occupations.length === 0 || profiles.every(({ description }) => !description.claims.some(isStated))
      ? count(exact, (profile) => anchor.pools.includes(poolOf(profile))) || Math.min(1, exact.length)
      : 0,
  ];
  return clues.reduce((score, clue) => score * (ANCHOR_SIZE + 1) + clue, 0);
}

/** The person whom an anchor describes, if the base still knows them. */
export function findAnchored<Person extends { profiles: Profile[] }>(
  anchor: PersonAnchor,
  people: Person[],
): Person | undefined {
  const block = blockKey(anchor.name);
  const candidates = people.filter(({ profiles }) => profiles.some((profile) => profile.block === block));
  const found = best(candidates, ({ profiles }) => resemblance(anchor, profiles));
  return found && resemblance(anchor, found.profiles) > 0 ? found : undefined;
}

/** The blocks that have to be resolved together for a ruling to apply. */
export function blocksOf(ruling: Ruling): string[] {
  const names = [
    ...("person" in ruling ? [ruling.person.name] : []),
    ...(ruling.kind === "MERGE" ? [ruling.into.name] : []),
    ...(ruling.kind === "SPLIT" ? [ruling.name] : []),
  ];
  return [...new Set(names.map(blockKey))];
}

/** The articles that have to be read again for a ruling to apply. */
export function articlesOf(ruling: Ruling): string[] {
  if (ruling.kind === "REMOVE_ARTICLE") return [ruling.article];
  return "mentions" in ruling ? [...new Set(ruling.mentions.map((mention) => mention.article))] : [];
}

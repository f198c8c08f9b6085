import { listIn, readTable } from "../grammar/index.ts";
import { editDistance } from "../lexicon/index.ts";
import {
  countryOf,
  isA,
  lacksCountry,
  type Occupation,
  occupationKey,
  occupationTraits,
  withCountry,
} from "../occupation/index.ts";
import { keyOf } from "./hash.ts";
import { memo, memoByObject } from "./memo.ts";

/** What identity needs to know of an occupation. */
export interface Post {
  value: Occupation;
  key: string;
  /** Has one holder at a time; so has a post of government whose country alone is unknown. */
  single: boolean;
  /** Equal for the one-holder posts that differ at most by their portfolios; null for other posts. */
  seat: string | null;
  /** An office of the state. */
  national: boolean;
  lacksCountry: boolean;
  /** Empty where the occupation tells nothing of its holder's walk of life. */
  sectors: string[];
  country: string | null;
  /** It is held at a named organisation or place. */
  sited: boolean;
  /** Its own, and those of whom it serves. */
  organisations: string[];
  places: string[];
  /** Its roles that nobody holds at two sites at once. */
  exclusive: string[];
}

/** ISO 3166 leaves this code to its users. */
const ANY_COUNTRY = "ZZ";

const rolesWith = memo(String, (trait: string) => {
  const rows = readTable("identity/roles").filter(({ cells }) => cells.trait === trait);
  return new Set(rows.map(({ cells }) => `role:${cells.role}`));
});

const cuesIn = memo(String, (table: string) =>
  readTable(table).map(({ cells }) => ({ sector: cells.sector, cues: listIn(cells.cues) })),
);

function cuedSectors(features: string[]): string[] {
  const has = (type: string): boolean => features.some((feature) => feature.startsWith(type));
  // A body says more than a role: the chairman of a party is in politics. A role alone says nothing.
  const type = has("body:") ? "body:" : has("org:") ? "role:" : "level:";
  const isCue = (cue: string): boolean => cue.startsWith(type) && features.includes(cue);
  return cuesIn("identity/sectors")
    .filter(({ cues }) => cues.some(isCue))
    .map(({ sector }) => sector);
}

const traitsOf = memo(occupationKey, (value: Occupation): Omit<Post, "value"> => {
  const { single, sectors } = occupationTraits(value);
  const telling = sectors.filter((sector) => sector !== "general");
  const stateless = lacksCountry(value);
  const isSingle =
    single || (stateless && sectors.includes("government") && occupationTraits(withCountry(value, ANY_COUNTRY)).single);
  return {
    key: occupationKey(value),
    single: isSingle,
    seat: isSingle ? keyOf(value.features.filter((feature) => !feature.startsWith("field:"))) : null,
    national: value.features.includes("level:national"),
    lacksCountry: stateless,
    sectors: telling.length > 0 ? telling : cuedSectors(value.features),
    country: countryOf(value),
    sited: value.features.some((feature) => /^(of\/)?(org|place):/.test(feature)),
    organisations: value.features.flatMap((feature) => /^(?:of\/)?(org:.*)/.exec(feature)?.[1] ?? []),
    places: value.features.filter((feature) => feature.startsWith("place:")),
    exclusive: value.features.filter((feature) => rolesWith("exclusive").has(feature)),
  };
});

export const postOf: (value: Occupation) => Post = memoByObject((value: Occupation): Post => {
  const { key, single, seat, national, lacksCountry, sectors, country, sited, organisations, places, exclusive } =
    traitsOf(value);
  return {
    value,
    key,
    single,
    seat,
    national,
    lacksCountry,
    sectors,
    country,
    sited,
    organisations,
    places,
    exclusive,
  };
});

/** Whether the post is one that only a citizen of its country holds. */
export function isPublicOffice(post: Post): boolean {
  return post.sectors.includes("government") || post.sectors.includes("politics");
}

/** An acronym may leave out the short words. */
function isAcronym(letters: string, words: string[]): boolean {
  const initials = (some: string[]): string => some.map((word) => word[0]).join("");
  return (
    letters.length > 1 && [words, words.filter((word) => word.length > 3)].some((some) => initials(some) === letters)
  );
}

function isSameWord(a: string, b: string): boolean {
  return a === b || (a.length > 6 && b.length > 6 && (a.slice(0, 7) === b.slice(0, 7) || editDistance(a, b, 1) <= 1));
}

/** Whether `short` is `long`, or an unlisted name cut down from it: org:"norvik" or org:"ns" for org:"norvik steel". */
function abridges(short: string, long: string): boolean {
  if (short === long) return true;
  if (!short.endsWith('"') || short.length > long.length) return false;
  const quote = short.indexOf('"') + 1;
  if (!long.startsWith(short.slice(0, quote))) return false;
  const [few, many] = [short.slice(quote, -1).split(" "), long.slice(quote, -1).split(" ")];
  return few.every((word) => many.some((other) => isSameWord(word, other))) || isAcronym(few.join(""), many);
}

/** Whether two posts are at different places, or else in different organisations. */
export function areElsewhere(a: Post, b: Post): boolean {
  const within = (x: Post, y: Post): boolean =>
    x.places.every((place) => y.places.some((other) => abridges(place, other)));
  if (a.places.length > 0 && b.places.length > 0) return !within(a, b) && !within(b, a);
  return a.organisations.length > 0 && b.organisations.length > 0 && !shareOrganisation(a, b);
}

export function shareOrganisation(a: Post, b: Post): boolean {
  return a.organisations.some((x) => b.organisations.some((y) => abridges(x, y) || abridges(y, x)));
}

/** Whether `general` can be another, vaguer wording of `specific`. */
export function describes(general: Post, specific: Post): boolean {
  if (general.key === specific.key) return true;
  const { features } = specific.value;
  const loose = general.sited || general.country !== null ? rolesWith("loose") : undefined;
  const implied = features.includes("body:ministry") ? "level:national" : null;
  return general.value.features.every(
    (feature) => feature === implied || loose?.has(feature) || features.some((other) => abridges(feature, other)),
  );
}

/** Whether a post at "the company" can be one at an unlisted organisation, whose kind is unknown. */
export function refersBackTo(general: Post, specific: Post): boolean {
  const isBody = (feature: string): boolean => feature.startsWith("body:");
  const [ours, theirs] = [general.value.features, specific.value.features];
  if (general.sited || general.lacksCountry || general.country !== null || theirs.some(isBody)) return false;
  const isUnlisted = theirs.some((feature) => feature.startsWith('org:"'));
  return isUnlisted && ours.every((feature) => isBody(feature) || theirs.includes(feature));
}

export function isLoose(post: Post): boolean {
  return post.value.features.some((feature) => rolesWith("loose").has(feature));
}

/** "The leader", and no more: it fits anyone in charge. */
export function isVagueWord(post: Post): boolean {
  return !post.sited && isLoose(post);
}

export const holdingKey: (value: Occupation) => string = memo(
  (value: Occupation) => postOf(value).key,
  ({ features }) => keyOf(features),
);

export function seatOf(value: Occupation): string | null {
  return postOf(value).seat;
}

/** Whether two occupations with one seat are one post: the minister of finance, and that of economy and finance. */
export function samePost(a: Occupation, b: Occupation): boolean {
  if (postOf(a).key === postOf(b).key) return true;
  const [ours, theirs] = [a, b].map(({ features }) => features.filter((feature) => /^field:[^"]/.test(feature)));
  if (ours.length + theirs.length > 0) return ours.some((field) => theirs.includes(field));
  return isA(a, b) || isA(b, a);
}

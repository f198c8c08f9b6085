import {
  conceptOf,
  countryOf,
  impliedBy,
  isA,
  type Occupation,
  occupationTraits,
  typeOf,
} from "../occupation/index.ts";
import type { MentionedOccupation } from "./extraction.ts";

/** How a post that stands alone compares with one that a named person holds. */
export type Kinship =
  /** The held post is this one, said as fully or more: "the minister" for a finance minister. */
  | "same"
  /** This one says more, or says it with a loose word: "the Fed chief" for a chairman. */
  | "close"
  /** One person may well hold both. */
  | "compatible"
  | "exclusive";

/** Sectors between which careers run side by side. */
const PUBLIC_LIFE = ["government", "politics"];

export function kinshipOf(alone: MentionedOccupation, held: MentionedOccupation): Kinship {
  const [a, b] = [essence(alone.value), essence(held.value)];
  const sameTime =
    (alone.status === "FORMER") === (held.status === "FORMER") || held.event !== null || alone.event !== null;
  if (!sameTime) return alone.status === "FORMER" && !isA(b, a) ? "compatible" : "exclusive";
  // A chairman presides, but "the president" is someone else.
  if (hasTrait(a, "national") && !hasTrait(b, "national") && isA(b, { ...a, features: rolesOf(a) })) return "exclusive";
  if (isA(b, a)) return "same";
  if (clash(alone, held)) return "exclusive";
  const withoutRole = { ...a, features: a.features.filter((feature) => typeOf(feature) !== "role") };
  const loose = hasTrait(a, "head");
  const [first, second] = [occupationTraits(alone.value), occupationTraits(held.value)];
  if (loose && withoutRole.features.length > 0 && isA(b, withoutRole) && leads(b)) return "close";
  if (rolesOf(a).some((role) => rolesOf(b).includes(role)))
    return isA(a, b) || sharesHead(a, b) ? "close" : "exclusive";
  if (hasTrait(b, "serving") || (first.national && second.national && alone.status !== "FORMER")) return "exclusive";
  const sectors = [...first.sectors, ...second.sectors].filter((sector) => sector !== "general");
  return new Set(sectors.map((sector) => (PUBLIC_LIFE.includes(sector) ? PUBLIC_LIFE[0] : sector))).size > 1
    ? "exclusive"
    : "compatible";
}

/** Without what wordings of one post drop or vary freely: unlisted descriptions, and kinds of institution. */
function essence(value: Occupation): Occupation {
  return {
    ...value,
    features: value.features.filter((feature) => !feature.startsWith('field:"') && typeOf(feature) !== "body"),
  };
}

function leads(value: Occupation): boolean {
  return !hasTrait(value, "serving") && ["single", "head", "leading"].some((trait) => hasTrait(value, trait));
}

function rolesOf({ features }: Occupation): string[] {
  return features.filter((feature) => typeOf(feature) === "role");
}

function headsOf(value: Occupation): string[] {
  const roles = rolesOf(value);
  return roles.filter((role) => !roles.some((other) => impliedBy(other).includes(role)));
}

function sharesHead(a: Occupation, b: Occupation): boolean {
  return headsOf(a).some((role) => rolesOf(b).includes(role)) || headsOf(b).some((role) => rolesOf(a).includes(role));
}

/** Of the role that was named, not of the broader ones. */
export function hasTrait(value: Occupation, trait: string): boolean {
  return headsOf(value).some((role) => conceptOf(role)?.marks.includes(`trait:${trait}`));
}

/** The two are in different countries, or are one role in different places, portfolios or institutions. */
function clash(alone: MentionedOccupation, held: MentionedOccupation): boolean {
  const [here, there] = [countryOf(alone.value), countryOf(held.value) ?? held.inferredCountry?.code];
  if (here && there && here !== there) return true;
  if (!rolesOf(alone.value).some((role) => rolesOf(held.value).includes(role))) return false;
  const ofType = ({ value }: MentionedOccupation, type: string): string[] =>
    essence(value).features.filter((feature) => typeOf(feature) === type);
  // A bare "President" with a country about it is a head of state, and no company's president.
  if (ofType(alone, "org").length > 0 && ofType(held, "org").length === 0 && there) return true;
  return ["org", "place", "field"].some((type) => {
    const [mine, theirs] = [ofType(alone, type), ofType(held, type)];
    return (
      mine.length > 0 && theirs.length > 0 && !mine.some((feature) => theirs.some((other) => overlaps(feature, other)))
    );
  });
}

/** `org:"norvik"` may be short for `org:"norvik steel"`. */
function overlaps(a: string, b: string): boolean {
  return (
    a === b ||
    (a.endsWith('"') && b.endsWith('"') && (a.startsWith(`${b.slice(0, -1)} `) || b.startsWith(`${a.slice(0, -1)} `)))
  );
}

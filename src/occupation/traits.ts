import { conceptOf, typeOf, unimplied } from "./concepts.ts";
import { derived } from "./derived.ts";
import { ownFeatures, unranked } from "./scopes.ts";
import type { Occupation } from "./value.ts";

export interface OccupationTraits {
  /** This very value has one holder at a time. */
  single: boolean;
  /** With a country alone, the role is an office of the state. */
  national: boolean;
  sectors: string[];
  /** The ISCO-08 unit group of the role. */
  isco: string | null;
}

export const occupationTraits = derived((features): OccupationTraits => {
  const own = unranked(ownFeatures(features));
  const roles = unimplied(own.filter((feature) => typeOf(feature) === "role")).flatMap((role) => conceptOf(role) ?? []);
  const marks = roles.flatMap((role) => role.marks);
  const has = (type: string): boolean => own.some((feature) => typeOf(feature) === type);
  const placed = has("org") || has("level") || has("place") || (has("country") && has("body"));
  const needsMore =
    (marks.includes("trait:portfolio") && !has("field")) ||
    (marks.includes("trait:posted") && own.length === features.length);
  const sectors = marks.filter((mark) => typeOf(mark) === "sector").map((mark) => mark.slice("sector:".length));
  return {
    single: marks.includes("trait:single") && placed && !needsMore && !has("rank"),
    national: marks.includes("trait:national"),
    sectors: [...new Set(sectors)],
    isco: roles[0]?.isco ?? null,
  };
});

/** The code of the country that the post is in, where the features say. */
export function countryOf({ features }: Pick<Occupation, "features">): string | null {
  return features.find((feature) => feature.startsWith("country:"))?.slice("country:".length) ?? null;
}

/** An office of the state, or a post in one of its bodies, of which nothing says where it is. */
export const lacksCountry = derived((features): boolean => {
  const own = ownFeatures(features);
  if (own.some((feature) => ["country", "org", "place", "person"].includes(typeOf(feature)))) return false;
  const bodies = own.filter((feature) => typeOf(feature) === "body");
  if (bodies.length === 0) {
    const { national, sectors } = occupationTraits({ features });
    // A vice president of marketing is a company's.
    return (
      national &&
      !(sectors.includes("general") && own.some((feature) => typeOf(feature) === "field" && conceptOf(feature)))
    );
  }
  return bodies.some((body) => conceptOf(body)?.marks.includes("trait:national"));
});

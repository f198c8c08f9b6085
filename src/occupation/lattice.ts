import { closeOccupation } from "./close.ts";
import { conceptOf, conceptsOf, typeOf, unimplied } from "./concepts.ts";
import { derived } from "./derived.ts";
import { mapScopes, prefixOf } from "./scopes.ts";
import { isA, type Occupation, occupationKey } from "./value.ts";

/** The features from which all the others follow. */
export const essentialFeatures = derived((features): string[] =>
  mapScopes(features, (own) => unimplied(own).filter((feature) => typeOf(feature) !== "level")),
);

/** The values one step broader: a feature gives way to what it implies, or a nested value is left out. */
export function hypernymsOf(occupation: Occupation): Occupation[] {
  const essentials = essentialFeatures(occupation);
  const broader = essentials.flatMap((feature) => {
    const prefix = prefixOf(feature);
    const implied = (conceptOf(feature.slice(prefix.length))?.implies ?? []).map((other) => prefix + other);
    const others = essentials.filter((other) => other !== feature);
    if (implied.length > 0) return [[...others, ...implied], others];
    return [
      prefix && feature.startsWith(`${prefix}role:`) ? others.filter((other) => !other.startsWith(prefix)) : others,
    ];
  });
  const values = valuesOf(broader, occupation).filter((value) => isA(occupation, value));
  return values.filter((value) => !values.some((other) => other !== value && isA(other, value)));
}

/** The values one step narrower that the vocabulary knows: a role or a field gives way to one that implies it. */
export function hyponymsOf(occupation: Occupation): Occupation[] {
  const essentials = essentialFeatures(occupation);
  const narrower = essentials
    .filter((feature) => ["role", "field"].includes(typeOf(feature)))
    .flatMap((feature) => [...conceptsOf(typeOf(feature))].filter(([, { implies }]) => implies.includes(feature)))
    .map(([feature]) => [...essentials, feature]);
  return valuesOf(narrower, occupation).filter((value) => isA(value, occupation));
}

/** Closed, with a role, distinct, and other than `origin`. */
function valuesOf(sets: string[][], origin: Occupation): Occupation[] {
  const values = sets
    .filter((features) => features.some((feature) => typeOf(feature) === "role"))
    .map((features) => closeOccupation({ features, spellings: origin.spellings }));
  const distinct = new Map(values.map((value) => [occupationKey(value), value]));
  distinct.delete(occupationKey(origin));
  return [...distinct.values()];
}

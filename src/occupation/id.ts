import { closeOccupation } from "./close.ts";
import { CONCEPT_TABLES, conceptOf, typeOf } from "./concepts.ts";
import { essentialFeatures } from "./lattice.ts";
import { prefixOf } from "./scopes.ts";
import type { Occupation } from "./value.ts";

const escaped = (text: string): string => text.replace(/[%,=]/g, encodeURIComponent);
const unescaped = (text: string): string => text.replace(/%(25|2C|3D)/g, decodeURIComponent);

/** The value as one short text, for addresses: `org:"brandt"=Brandt Corp,role:chairman`. A label may not read back. */
export function occupationId(occupation: Occupation): string {
  const { spellings } = occupation;
  return essentialFeatures(occupation)
    .map((feature) => (feature in spellings ? [feature, spellings[feature]] : [feature]).map(escaped).join("="))
    .join(",");
}

/** Null where the text is not the id of an occupation that the vocabulary has. */
export function occupationWithId(id: string): Occupation | null {
  const parts = id.split(",").map((part) => part.split("=").map(unescaped));
  const features = parts.map(([feature]) => feature);
  if (!features.every(isFeature) || !features.some((feature) => feature.startsWith("role:"))) return null;
  return closeOccupation({ features, spellings: Object.fromEntries(parts.filter((part) => part.length === 2)) });
}

/** Some types, such as `grade`, have no table: the graphs give their values. */
function isFeature(feature: string): boolean {
  const own = feature.slice(prefixOf(feature).length).replace(/^role:.*\+/, "role:");
  if (/^[a-z]+:".+"$/.test(own)) return true;
  return CONCEPT_TABLES.includes(typeOf(own)) ? Boolean(conceptOf(own)) : /^[a-z]+:[\w-]+$/.test(own);
}

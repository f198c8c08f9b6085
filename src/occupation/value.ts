export type Gender = "FEMININE" | "MASCULINE";
export type Status = "CURRENT" | "FORMER" | "FUTURE";

/**
 * What an occupation phrase means, in any language. Equal sets of features are synonyms; a superset is a hyponym.
 *
 * A feature is `type:id` (`role:minister`, `field:culture`, `country:FR`, `place:blois`, `org:imf`, `body:senate`).
 * What no table lists is quoted and folded (`org:"norvik steel"`). The features of a nested value carry a prefix:
 * `of/` for whom one serves (`of/role:prime-minister`), `to/` for where one is posted (`to/country:IT`).
 */
export interface Occupation {
  /** Sorted, and closed under implication. */
  features: string[];
  /** How the text spelt each quoted feature: "Brandt Corp", or for a field "en:bond". No part of the value's identity. */
  spellings: Record<string, string>;
}

/** Equal for synonyms, and only for them. */
export function occupationKey(occupation: Occupation): string {
  return occupation.features.join("|");
}

/** Whether `narrow` is a synonym or a hyponym of `broad`. */
export function isA(narrow: Occupation, broad: Occupation): boolean {
  return broad.features.every((feature) => narrow.features.includes(feature));
}

/** Whether the vocabulary covers all of it. */
export function isListed({ spellings }: Occupation): boolean {
  return Object.keys(spellings).length === 0;
}

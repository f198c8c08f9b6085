import { groupBy } from "./collections.ts";
import { formOf, wordLikeness } from "./name-likeness.ts";
import type { Profile } from "./profile.ts";

/** The last word of the profile's name; for an occupation alone, its block. */
export function surnameOf({ block, description: { name } }: Omit<Profile, "tally">): string {
  return name ? formOf(name).last : block;
}

/** The `surnames` and those among `others` of their block that a chain of likenesses ties to them. */
export function relatedSurnames(surnames: string[], others: Iterable<string>): string[] {
  const related = new Set(surnames);
  const rest = new Set(others);
  for (const surname of related) rest.delete(surname);
  for (const surname of related) {
    for (const other of rest) if (wordLikeness(surname, other) && rest.delete(other)) related.add(other);
  }
  return [...related];
}

/** Cuts a block into the parts that no person can span. */
export function byRelatedSurnames(block: Profile[]): Profile[][] {
  const bearers = groupBy(block, surnameOf);
  const parts: Profile[][] = [];
  for (const surname of bearers.keys()) {
    const related = relatedSurnames([surname], bearers.keys());
    parts.push(related.flatMap((one) => bearers.get(one) ?? []));
    for (const one of related) bearers.delete(one);
  }
  return parts;
}

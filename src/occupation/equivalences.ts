import { listIn, readTable } from "../grammar/index.ts";

interface Equivalence {
  when: string[];
  unless: string[];
  add: string[];
  remove: string[];
}

let table: Equivalence[] | undefined;

function equivalences(): Equivalence[] {
  table ??= readTable("occupation/equivalences").map(({ cells }) => ({
    when: listIn(cells.when),
    unless: listIn(cells.unless),
    add: listIn(cells.add),
    remove: listIn(cells.remove),
  }));
  return table;
}

const isWild = (pattern: string): boolean => pattern.endsWith("*");
const fits = (feature: string, pattern: string): boolean =>
  isWild(pattern) ? feature.startsWith(pattern.slice(0, -1)) : feature === pattern;

/** `expand` gives all that the rows may ask of some features: themselves, what they imply, and their marks. */
export function applyEquivalences(stated: string[], expand: (features: string[]) => string[]): string[] {
  let features = stated;
  let facts = expand(features);
  const holds = (pattern: string): boolean => facts.some((fact) => fits(fact, pattern));
  for (const { when, unless, add, remove } of equivalences()) {
    if (!when.every(holds) || unless.some(holds)) continue;
    const wild = when.find(isWild) ?? "";
    const ids = facts.filter((fact) => fits(fact, wild)).map((fact) => fact.slice(wild.length - 1));
    const added = add.flatMap((feature) => (isWild(feature) ? ids.map((id) => feature.slice(0, -1) + id) : [feature]));
    features = [...features.filter((feature) => !remove.some((pattern) => fits(feature, pattern))), ...added];
    facts = expand(features);
  }
  return features;
}

/** The roles that an equivalence could have turned into these features, which a language may need to say them. */
export function otherRolesFor(features: string[]): string[] {
  return equivalences()
    .filter(({ add }) => add.length > 0 && add.every((feature) => features.includes(feature)))
    .flatMap(({ remove }) => remove.filter((feature) => feature.startsWith("role:")));
}

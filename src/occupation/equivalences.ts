import { listIn, readTable } from "../grammar/index.ts";
import type { Language } from "../text/index.ts";
import { typeOf } from "./concepts.ts";

interface Equivalence {
  /** Each condition offers one or more patterns. */
  when: string[][];
  unless: string[];
  add: string[];
  remove: string[];
  /** The languages that would rather write what the row removes. */
  written: Language[];
}

let table: Equivalence[] | undefined;

function equivalences(): Equivalence[] {
  table ??= readTable("occupation/equivalences").map(({ cells }) => ({
    when: listIn(cells.when).map((condition) => condition.split(",")),
    unless: listIn(cells.unless).flatMap((condition) => condition.split(",")),
    add: listIn(cells.add),
    remove: listIn(cells.remove),
    written: listIn(cells.written),
  }));
  return table;
}

const isWild = (pattern: string): boolean => pattern.endsWith("*");
const fits = (feature: string, pattern: string): boolean =>
  isWild(pattern) ? feature.startsWith(pattern.slice(0, -1)) : feature === pattern;

/** `to`, with each id that the star of `from` stands for among the features. */
function filledIn(to: string, from: string, features: string[]): string[] {
  return features
    .filter((feature) => fits(feature, from))
    .map((feature) => to.slice(0, -1) + feature.slice(from.length - 1));
}

function patternsMet(facts: string[]): Set<string> {
  const met = new Set(facts);
  for (const fact of facts) met.add(`${typeOf(fact)}:*`);
  return met;
}

/** `expand` gives all that the rows may ask of some features: themselves, what they imply, and their marks. */
export function applyEquivalences(stated: string[], expand: (features: string[]) => string[]): string[] {
  let features = stated;
  let facts = expand(features);
  let met = patternsMet(facts);
  const holds = (pattern: string): boolean => met.has(pattern);
  const anyHolds = (patterns: string[]): boolean => patterns.some(holds);
  for (const { when, unless, add, remove } of equivalences()) {
    if (!when.every(anyHolds) || anyHolds(unless)) continue;
    const wild = when.flat().find(isWild) ?? "";
    const added = add.flatMap((feature) => (isWild(feature) ? filledIn(feature, wild, facts) : [feature]));
    features = [...features.filter((feature) => !remove.some((pattern) => fits(feature, pattern))), ...added];
    facts = expand(features);
    met = patternsMet(facts);
  }
  return features;
}

/** What an equivalence could have turned into these features, which a language may need in order to say them. */
export function otherWordingsOf(features: string[], language: Language): string[] {
  return equivalences().flatMap(({ when, add, remove, written }) => {
    if (!written.includes(language)) return [];
    if (add.some(isWild)) return filledIn(when[0][0], add[0], features);
    return add.every((feature) => features.includes(feature)) ? remove : [];
  });
}

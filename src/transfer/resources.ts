import { type Row, readTable, whenGrammarsChange } from "../grammar/index.ts";
import type { Language } from "../text/index.ts";
import { buildDictionary, type Dictionary } from "./dictionary.ts";
import { type Pattern, parsePatterns } from "./patterns.ts";

/** All that transfer needs, for one direction. */
export interface Resources {
  from: Language;
  to: Language;
  dictionary: Dictionary;
  patterns: Pattern[];
}

/** A user's rows, in the notation of the shipped tables, which they add to. */
export interface OwnResources {
  dictionary?: Row[];
  patterns?: Row[];
}

const shipped = new Map<string, Resources>();
whenGrammarsChange(() => shipped.clear());

export function loadResources(from: Language, to: Language): Resources {
  let resources = shipped.get(from + to);
  if (!resources) {
    resources = buildResources(from, to, {});
    shipped.set(from + to, resources);
  }
  return resources;
}

export function buildResources(from: Language, to: Language, own: OwnResources): Resources {
  return {
    from,
    to,
    dictionary: buildDictionary(from, to, own.dictionary ?? []),
    patterns: parsePatterns([...(own.patterns ?? []), ...readTable("transfer/patterns")], from, to),
  };
}

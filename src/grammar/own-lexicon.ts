import { classMask, type Lexicon, loadLexicon } from "../lexicon/index.ts";
import { fold, type Language } from "../text/index.ts";
import { ownSources } from "./own.ts";
import { parseTable } from "./table.ts";

export const FIRST_NAMES = "names/first-names";

const GENDERS = new Map([
  ["m", classMask("masculine-name")],
  ["f", classMask("feminine-name")],
]);

/** The compiled lexicon, with the user's first names. */
export function lexiconOf(language: Language): Lexicon {
  const lexicon = loadLexicon(language);
  const rows = ownSources(FIRST_NAMES, ".tsv").flatMap(parseTable);
  if (rows.length === 0) return lexicon;
  const names = new Map(
    rows.map(({ cells }) => [fold(cells.name ?? ""), classMask("first-name") | (GENDERS.get(cells.gender) ?? 0)]),
  );
  return { ...lexicon, classesOf: (word) => lexicon.classesOf(word) | (names.get(fold(word)) ?? 0) };
}

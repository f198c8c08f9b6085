import { readTable } from "../grammar/index.ts";
import { classMask, loadLexicon } from "../lexicon/index.ts";
import { fold, type Language, type Span } from "../text/index.ts";

/** A word as patterns see it. A contraction gives two, with one span. */
export interface Word extends Span {
  /** Folded; `D` and `I` for the articles. */
  key: string;
  text: string;
}

export const DEFINITE = "D";
export const INDEFINITE = "I";

const WORD = /[\p{L}\p{M}\p{N}](?:[\p{L}\p{M}\p{N}&.-]|'(?=\p{L}))*'?|\S/gu;
const POSSESSIVE = "'s";
const GRAMMATICAL = classMask("function-word");

const readings = new Map<Language, Map<string, string[]>>();

function readingsOf(language: Language): Map<string, string[]> {
  let table = readings.get(language);
  if (!table) {
    const rows = readTable("transfer/articles").filter(({ cells }) => cells.language === language);
    table = new Map(rows.map(({ cells }) => [fold(cells.word), cells.reads.split(" ").map(keyOfItem)]));
    readings.set(language, table);
  }
  return table;
}

/** A word of a pattern, as `Word.key` has it. */
export function keyOfItem(item: string): string {
  return item === DEFINITE || item === INDEFINITE ? item : fold(item);
}

export function splitWords(text: string, language: Language): Word[] {
  const table = readingsOf(language);
  const words: Word[] = [];
  const add = (start: number, end: number, as = fold(text.slice(start, end))): void => {
    for (const key of table.get(as) ?? [as]) words.push({ key, text: text.slice(start, end), start, end });
  };
  for (const { 0: found, index } of text.matchAll(WORD)) {
    const end = index + found.length;
    const cut = index + found.indexOf("'");
    const possessive = cut > index && table.has(POSSESSIVE) && POSSESSIVE.startsWith(fold(text.slice(cut, end)));
    if (possessive) {
      add(index, cut);
      add(cut, end, POSSESSIVE);
    } else if (cut > index && cut + 1 < end && table.has(fold(text.slice(index, cut + 1)))) {
      add(index, cut + 1);
      add(cut + 1, end);
    } else add(index, end);
  }
  return words;
}

export function keyOf(words: Word[]): string {
  return words.map(({ key }) => key).join(" ");
}

export function isArticle({ key }: Word): boolean {
  return key === DEFINITE || key === INDEFINITE;
}

/** Articles, prepositions, conjunctions and punctuation: patterns account for them, not the dictionary. */
export function isGrammatical(word: Word, language: Language): boolean {
  if (isArticle(word) || !/^[\p{L}\p{N}]/u.test(word.key) || readingsOf(language).has(fold(word.text))) return true;
  return !/^\p{Lu}{2}/u.test(word.text) && (loadLexicon(language).classesOf(word.text) & GRAMMATICAL) !== 0;
}

/** The article that a common noun with these tags takes; empty where it takes none. */
export function articleFor(kind: string, tags: string[], language: Language): string {
  const row = readTable("transfer/articles").find(
    ({ cells }) =>
      cells.language === language &&
      cells.reads === kind &&
      cells.before !== "" &&
      cells.before.split(" ").every((tag) => tags.includes(tag)),
  );
  return row?.cells.word ?? "";
}

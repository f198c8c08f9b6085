import { classMask, type Reading, WORD_CLASSES, type WordEntry, wordKey } from "../../src/lexicon/index.ts";
import { fold } from "../../src/text/index.ts";

export type Words = Map<string, WordEntry>;

/** What the word lists of one language give. */
export interface LanguageWords {
  words: Words;
  /** The proper nouns that can name a place, folded. They pick this language's names for foreign cities. */
  placeNames: Set<string>;
  /** The surnames of famous people, folded. They keep such names out of the first names. */
  surnames: Set<string>;
  /** The countries whose every listed commune counts as a town. */
  homeCountries: string[];
}

const BITS = new Map<string, number>(WORD_CLASSES.map((name) => [name, classMask(name)]));
const KNOWN = classMask("known");
const AGREEMENT = classMask("singular", "plural", "masculine", "feminine");
const PRESENT = classMask("present");

function classesOfReading({ partOfSpeech, inflection }: Reading): number {
  let classes = inflection.reduce((mask, name) => mask | (BITS.get(name) ?? 0), 0);
  if (partOfSpeech !== "noun" && partOfSpeech !== "adjective") classes &= ~AGREEMENT;
  if (!inflection.includes("third-person")) classes &= ~PRESENT;
  return KNOWN | classes | (BITS.get(partOfSpeech) ?? 0);
}

/** Lists a word, with the classes that follow from its reading if it has one. */
export function addWord(words: Words, form: string, reading?: Reading): WordEntry {
  const key = wordKey(form);
  let entry = words.get(key);
  if (!entry) {
    entry = { classes: KNOWN, readings: [] };
    words.set(key, entry);
  }
  if (reading && !entry.readings.some((other) => sameReading(other, reading))) {
    entry.readings.push(reading);
    entry.classes |= classesOfReading(reading);
  }
  return entry;
}

function sameReading(a: Reading, b: Reading): boolean {
  return a.partOfSpeech === b.partOfSpeech && a.lemma === b.lemma && `${a.inflection}` === `${b.inflection}`;
}

/** The classes of the words under each folded spelling, which is how names are compared with them. */
export function classesByFold(words: Words): Map<string, number> {
  const folded = new Map<string, number>();
  for (const [word, { classes }] of words) {
    const key = fold(word);
    folded.set(key, (folded.get(key) ?? 0) | classes);
  }
  return folded;
}

/** `mostly-noun` and its like; 0 for a part of speech that has no such class. */
export function mostlyMask(partOfSpeech: string): number {
  return BITS.get(`mostly-${partOfSpeech}`) ?? 0;
}

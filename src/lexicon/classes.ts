/** Bit `i` of a class mask stands for `WORD_CLASSES[i]`. docs/lexicon.md defines each class. */
export const WORD_CLASSES = [
  "known",
  "common",
  "noun",
  "verb",
  "adjective",
  "adverb",
  "preposition",
  "determiner",
  "pronoun",
  "conjunction",
  "singular",
  "plural",
  "masculine",
  "feminine",
  "past",
  "present",
  "participle",
  "gerund",
  "infinitive",
  "mostly-verb",
  "mostly-noun",
  "mostly-adjective",
  "function-word",
  "first-name",
  "masculine-name",
  "feminine-name",
  "town",
  "city",
] as const;

export type WordClass = (typeof WORD_CLASSES)[number];

export function classMask(...classes: WordClass[]): number {
  return classes.reduce((mask, name) => mask | (1 << WORD_CLASSES.indexOf(name)), 0);
}

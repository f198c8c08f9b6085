import { classMask, WORD_CLASSES, wordKey } from "../../src/lexicon/index.ts";
import type { Language } from "../../src/text/index.ts";
import { readRows } from "./tables.ts";
import { addWord, type Words } from "./words.ts";

const PARTS_OF_SPEECH = ["noun", "verb", "adjective", "adverb", "preposition", "determiner", "pronoun", "conjunction"];

/** Applies `grammars/LANG/lexicon.tsv`, which has the last word on the classes of ordinary words. */
export function amendWords(words: Words, language: Language): void {
  for (const { place, cells } of readRows(`${language}/lexicon.tsv`)) {
    const added = split(cells.add);
    const removed = split(cells.remove);
    const addedMask = maskOf(added, place);
    const removedMask = maskOf(removed, place);
    for (const word of split(cells.words)) {
      const entry = addWord(words, word);
      entry.readings = entry.readings.filter(({ partOfSpeech }) => !removed.includes(partOfSpeech));
      for (const partOfSpeech of added.filter((name) => PARTS_OF_SPEECH.includes(name))) {
        if (entry.readings.some((reading) => reading.partOfSpeech === partOfSpeech)) continue;
        addWord(words, word, { lemma: word, partOfSpeech, inflection: [] });
      }
      entry.classes = (entry.classes & ~removedMask) | addedMask;
      if (removed.includes("known")) words.delete(wordKey(word));
    }
  }
}

function split(cell: string): string[] {
  return cell.split(" ").filter(Boolean);
}

function maskOf(names: string[], place: string): number {
  const classes = names.map((name) => {
    const found = WORD_CLASSES.find((candidate) => candidate === name);
    if (!found) throw new Error(`${place}: "${name}" is not a word class. Use one of: ${WORD_CLASSES.join(", ")}.`);
    return found;
  });
  return classMask(...classes);
}

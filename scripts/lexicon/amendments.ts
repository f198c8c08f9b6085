import { GrammarError, listIn, type Row, readTable } from "../../src/grammar/index.ts";
import { classMask, WORD_CLASSES, wordKey } from "../../src/lexicon/index.ts";
import type { Language } from "../../src/text/index.ts";
import { addWord, type Words } from "./words.ts";

const PARTS_OF_SPEECH = ["noun", "verb", "adjective", "adverb", "preposition", "determiner", "pronoun", "conjunction"];

/** Applies `grammars/LANG/lexicon.tsv`, which has the last word on the classes of ordinary words. */
export function amendWords(words: Words, language: Language): void {
  for (const row of readTable(`${language}/lexicon`)) {
    const { cells } = row;
    const added = listIn(cells.add);
    const removed = listIn(cells.remove);
    const addedMask = maskOf(added, row);
    const removedMask = maskOf(removed, row);
    for (const word of listIn(cells.words)) {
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

function maskOf(names: string[], { file, line }: Row): number {
  const classes = names.map((name) => {
    const found = WORD_CLASSES.find((candidate) => candidate === name);
    if (!found)
      throw new GrammarError(
        { file, line, column: 1 },
        `"${name}" is not a word class; use one of ${WORD_CLASSES.join(", ")}`,
      );
    return found;
  });
  return classMask(...classes);
}

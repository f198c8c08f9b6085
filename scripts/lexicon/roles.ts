import { parseForms, readTable } from "../../src/grammar/index.ts";
import { classMask, wordKey } from "../../src/lexicon/index.ts";
import type { Language } from "../../src/text/index.ts";
import { addWord, type Words } from "./words.ts";

/** Adds the forms of the role vocabulary, most of them compounds that no word list inflects. */
export function addRoles(words: Words, language: Language): void {
  for (const { cells } of readTable("vocabulary/role")) {
    for (const { text, lemma, gender, number, ambiguous } of parseForms(cells[language] ?? "")) {
      const isNew = !words.has(wordKey(text));
      // An abbreviation such as "MP" or "Gen." is no ordinary word.
      if (!text.includes(" ") && /[\p{Lu}.]/u.test(text)) continue;
      const inflection = [gender, number].filter((value) => value !== null);
      const entry = addWord(words, text);
      const isListed = entry.readings.some(
        (reading) =>
          reading.partOfSpeech === "noun" &&
          wordKey(reading.lemma) === wordKey(lemma) &&
          inflection.every((value) => reading.inflection.includes(value)),
      );
      if (!isListed) addWord(words, text, { lemma, partOfSpeech: "noun", inflection });
      if (isNew) entry.classes |= classMask("mostly-noun");
      // Where counts cannot choose between a noun and an adjective, being a job title does.
      if (!ambiguous && entry.classes & classMask("mostly-noun")) entry.classes &= ~classMask("mostly-adjective");
    }
  }
}

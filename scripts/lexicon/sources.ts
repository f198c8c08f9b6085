import type { LexiconSource } from "../../src/lexicon/index.ts";
import { fold, type Language } from "../../src/text/index.ts";
import { amendWords } from "./amendments.ts";
import { readEnglish } from "./english.ts";
import { firstNameClasses, readNameVotes, usualNames } from "./first-names.ts";
import { readFrench } from "./french.ts";
import { readParadigms } from "./hunspell.ts";
import { addRoles } from "./roles.ts";
import { townClasses } from "./towns.ts";
import { classesByFold, type LanguageWords } from "./words.ts";

/** Gathers the words and names of each language, one language at a time. */
export function* readSources(): Generator<[Language, LexiconSource]> {
  const paradigms = readParadigms();
  const votes = readNameVotes(paradigms);
  const readers: Record<Language, (firstNames: ReadonlySet<string>) => LanguageWords> = {
    en: readEnglish,
    fr: (firstNames) => readFrench(paradigms, firstNames),
  };
  for (const [language, read] of Object.entries(readers)) {
    const lists = read(usualNames(votes, language));
    const { words } = lists;
    addRoles(words, language);
    amendWords(words, language);
    const wordClasses = classesByFold(words);
    const names = firstNameClasses(votes, language, lists, wordClasses);
    const towns = townClasses(lists, wordClasses);
    for (const name of [...names.keys(), ...towns.keys()]) {
      names.set(name, (names.get(name) ?? 0) | (towns.get(fold(name)) ?? 0));
    }
    yield [language, { words, names }];
  }
}

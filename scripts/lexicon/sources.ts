import type { LexiconSource } from "../../src/lexicon/index.ts";
import type { Language } from "../../src/text/index.ts";
import { amendWords } from "./amendments.ts";
import { readEnglish } from "./english.ts";
import { firstNameClasses, readNameVotes, usualNames } from "./first-names.ts";
import { readFrench } from "./french.ts";
import { readParadigms } from "./hunspell.ts";
import { townClasses } from "./towns.ts";
import type { LanguageWords } from "./words.ts";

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
    amendWords(words, language);
    const names = firstNameClasses(votes, language, words);
    for (const [town, classes] of townClasses(lists)) names.set(town, (names.get(town) ?? 0) | classes);
    yield [language, { words, names }];
  }
}

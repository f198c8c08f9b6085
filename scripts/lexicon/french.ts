/**
 * French words. The Hunspell dictionary gives nouns and adjectives, with the feminine job titles that Lefff lacks;
 * Lefff gives verbs, closed classes and compounds. Lefff's other words count only where the spelling dictionary has
 * them too, which leaves out its abbreviations, misspellings and foreign words.
 */
import { classMask, wordKey } from "../../src/lexicon/index.ts";
import { fold } from "../../src/text/index.ts";
import { markFrenchUsage } from "./french-usage.ts";
import type { TaggedForm } from "./hunspell.ts";
import { readLefff } from "./lefff.ts";
import { addWord, type LanguageWords, type Words } from "./words.ts";

const PARTS_OF_SPEECH: Record<string, string> = {
  "po:nom": "noun",
  "po:titr": "noun",
  "po:adj": "adjective",
  "po:adv": "adverb",
  "po:loc.adv": "adverb",
  "po:prorel": "pronoun",
  "po:nb": "numeral",
  "po:interj": "interjection",
};
const GENDERS = { "is:mas": ["masculine"], "is:fem": ["feminine"], "is:epi": ["masculine", "feminine"] };
const NUMBERS = { "is:sg": ["singular"], "is:pl": ["plural"], "is:inv": ["singular", "plural"] };

export function readFrench(paradigms: TaggedForm[][], firstNames: ReadonlySet<string>): LanguageWords {
  const words: Words = new Map();
  const spelled = new Set<string>();
  const properNouns = new Set<string>();
  const placeNames = new Set<string>();
  const surnames = new Set<string>();
  for (const forms of paradigms) {
    for (const { form, tags } of forms) {
      if (form !== form.toLowerCase()) {
        properNouns.add(wordKey(form));
        if (tags.includes("po:patr")) surnames.add(fold(form));
        else if (!tags.includes("po:prn")) placeNames.add(fold(form));
      } else if (!isSymbol(form) || (tags.includes("po:mg") && /[aeiouy]/.test(fold(form)))) {
        spelled.add(fold(form));
        addForm(words, { form, tags }, lemmaOf(forms));
      }
    }
  }

  for (const { form, readings, isFunctionWord } of readLefff()) {
    const { partOfSpeech, inflection } = readings[0];
    const isVerbal = partOfSpeech === "verb" || inflection.includes("participle");
    const isElided = isFunctionWord && /^[^']+'$/.test(form);
    if (!isVerbal && !isElided && !/[ -]/.test(form) && !spelled.has(fold(form))) continue;
    for (const reading of readings) {
      const entry = words.get(wordKey(form));
      const isListed = entry?.readings.some((one) => one.lemma === reading.lemma && one.partOfSpeech === partOfSpeech);
      // Lefff leaves out the gender or number of a word that has both.
      if (isListed && (partOfSpeech === "noun" || partOfSpeech === "adjective") && inflection.length < 2) continue;
      addWord(words, form, reading).classes |= isFunctionWord ? classMask("function-word", "common") : 0;
    }
  }

  markFrenchUsage(words, (word) => properNouns.has(word) || firstNames.has(fold(word)));
  return { words, placeNames, surnames, homeCountries: ["FR"] };
}

/** A letter, a unit or an abbreviation. */
function isSymbol(form: string): boolean {
  return form.length === 1 || !/[aeiouy]/.test(fold(form)) || /[^\p{Ll}'’ -]/u.test(form);
}

/** The dictionary files a word of two genders under its feminine; the lemma is the masculine. */
function lemmaOf(forms: TaggedForm[]): string {
  const stem = forms[0].tags.find((tag) => tag.startsWith("st:"));
  const masculine = forms.find(({ tags }) => tags.includes("is:mas") && !tags.includes("is:pl"));
  return wordKey(stem?.slice("st:".length) ?? (masculine ?? forms[0]).form);
}

function addForm(words: Words, { form, tags }: TaggedForm, lemma: string): void {
  function valuesOf(table: Record<string, string[]>): string[][] {
    const values = tags.flatMap((tag) => table[tag] ?? []);
    return values.length > 0 ? values.map((value) => [value]) : [[]];
  }
  if (tags.includes("po:mg")) addWord(words, form).classes |= classMask("function-word", "common");
  for (const partOfSpeech of tags.flatMap((tag) => PARTS_OF_SPEECH[tag] ?? [])) {
    for (const gender of valuesOf(GENDERS)) {
      for (const number of valuesOf(NUMBERS)) {
        addWord(words, form, { lemma, partOfSpeech, inflection: [...gender, ...number] });
      }
    }
  }
}

import { expect, test } from "vitest";
import { classMask, loadLexicon, WORD_CLASSES } from "../../src/lexicon/index.ts";

test.each([
  ["en", "house", "known common noun singular mostly-noun", "plural first-name"],
  ["en", "Brown", "known common adjective", "function-word"],
  ["en", "Smith", "known", "common first-name"],
  ["en", "John", "first-name masculine-name", "common feminine-name"],
  ["en", "London", "town city", "known first-name"],
  ["en", "Munich", "town city", "known"],
  ["en", "the", "determiner function-word", "noun verb first-name"],
  ["en", "because", "conjunction function-word", "preposition"],
  ["en", "was", "verb past function-word", "present noun"],
  ["en", "says", "verb present mostly-verb", "past"],
  ["en", "took", "past", "participle"],
  ["en", "taken", "participle", "past"],
  ["en", "organising", "gerund", "past"],
  ["en", "organizing", "gerund", "past"],
  ["en", "Andrea", "first-name", "masculine-name feminine-name"],
  ["en", "MP", "", "known"],
  ["fr", "Etat", "known common noun masculine", "feminine"],
  ["fr", "DEPUTEE", "known noun feminine", "masculine"],
  ["fr", "etat", "", "known"],
  ["fr", "e\u0301tat", "known noun", ""],
  ["fr", "Sœur", "known noun feminine", ""],
  ["fr", "Edouard", "first-name masculine-name", "known"],
  ["fr", "ÉDOUARD", "first-name masculine-name", "known"],
  ["fr", "Michèle", "feminine-name", "masculine-name"],
  ["fr", "Jean", "first-name masculine-name", "common"],
  ["fr", "Ville", "common", "first-name"],
  ["fr", "Paris", "town city", "common"],
  ["fr", "Londres", "town city", "known"],
  ["fr", "Blois", "town", "city"],
  ["fr", "président", "noun verb mostly-noun", "mostly-verb"],
  ["fr", "déclara", "past mostly-verb", "present"],
  ["fr", "parlons", "verb", "present plural"],
  ["fr", "du", "preposition determiner function-word", "mostly-noun"],
  ["fr", "km", "", "known"],
])("%s: %s is [%s] and not [%s]", (language, word, wanted, unwanted) => {
  const mask = loadLexicon(language).classesOf(word);
  const classes = WORD_CLASSES.filter((name) => mask & classMask(name));
  expect(classes).toEqual(expect.arrayContaining(wanted.split(" ").filter(Boolean)));
  expect(classes.filter((name) => unwanted.split(" ").includes(name))).toEqual([]);
});

test.each([
  ["en", "spokeswomen", "spokeswoman", "noun", "plural"],
  ["en", "Secretaries of State", "secretary of state", "noun", "plural"],
  ["en", "governors general", "governor general", "noun", "plural"],
  ["en", "interest  rates", "interest rate", "noun", "plural"],
  ["en", "hoped", "hope", "verb", "past"],
  ["en", "hopped", "hop", "verb", "past"],
  ["en", "led", "lead", "verb", "participle"],
  ["fr", "sénatrices", "sénateur", "noun", "feminine plural"],
  ["fr", "directrices générales", "directeur général", "noun", "feminine plural"],
  ["fr", "Elue", "élire", "verb", "participle feminine singular"],
  ["fr", "dirigèrent", "diriger", "verb", "past third-person plural"],
])("%s: %s is a form of %s", (language, form, lemma, partOfSpeech, inflection) => {
  expect(loadLexicon(language).readings(form)).toContainEqual({
    lemma,
    partOfSpeech,
    inflection: inflection.split(" "),
  });
});

test("a word that is not listed has no reading", () => {
  expect(loadLexicon("fr").readings("ministr")).toEqual([]);
  expect(loadLexicon("fr").readings("")).toEqual([]);
});

test.each([
  ["en", "goverment", "government", 1],
  ["en", "Ambasadro", "ambassador", 2],
  ["en", "minister", "minister", 0],
  ["fr", "president", "président", 1],
  ["fr", "gouvrenemnet", "gouvernement", 2],
])("%s: %s is first corrected to %s", (language, word, text, distance) => {
  expect(loadLexicon(language).corrections(word)[0]).toEqual({ text, distance });
});

test("an empty, meaningless or overlong word has no correction", () => {
  for (const word of ["", " ", "xqzkwxqzkw", "a".repeat(1_000_000)]) {
    expect(loadLexicon("fr").corrections(word)).toEqual([]);
  }
});

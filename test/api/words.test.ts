import { expect, test } from "vitest";
import { graphql, serve } from "./client.ts";

const { ask, refusal } = await serve([]);

const OCCUPATION = graphql(`query Occupation($phrase: String!, $language: Language) {
  occupation(phrase: $phrase, language: $language) { features label english: label(language: EN) }
}`);

test("a phrase has its meaning in an empty base, and is labelled in its own language", async () => {
  const french = (await ask(OCCUPATION, { phrase: "la ministre italienne de la santé" })).occupation;
  const english = (await ask(OCCUPATION, { phrase: "Italy's health minister", language: "EN" })).occupation;
  expect(french).toEqual({
    features: english?.features,
    label: "ministre italienne de la Santé",
    english: "Italian health minister",
  });
  expect(await ask(OCCUPATION, { phrase: "a wet afternoon" })).toEqual({ occupation: null });
});

test("a phrase that is too long, or that Postgres could not take, is refused", async () => {
  expect(await refusal(OCCUPATION, { phrase: "deputy ".repeat(100) })).toEqual({
    code: "BAD_TEXT",
    message: "A phrase has at most 400 characters, not 700.",
  });
  const query = graphql(
    `query FromSource($source: String!) { mentions(about: "mayor", sources: [$source]) { totalCount } }`,
  );
  expect(await refusal(query, { source: "a\0b" })).toMatchObject({ code: "BAD_TEXT" });
});

test("an occupation is translated, in the gender asked for", async () => {
  const { translated, none } = await ask(
    graphql(`query Translations {
      translated: translateOccupation(phrase: "former Greek senator", to: FR, gender: FEMININE) { text exact lostFeatures }
      none: translateOccupation(phrase: "a wet afternoon", to: FR) { text }
    }`),
  );
  expect(translated[0]).toEqual({ text: "ancienne sénatrice grecque", exact: true, lostFeatures: [] });
  expect(none).toEqual([]);
});

test("words are looked up and corrected", async () => {
  const { lookup, corrections } = await ask(
    graphql(`query Words {
      lookup(form: "chevaux", language: FR) { lemma partOfSpeech inflection }
      corrections(word: "parliamnet", language: EN) { text distance }
    }`),
  );
  expect(lookup).toContainEqual({ lemma: "cheval", partOfSpeech: "noun", inflection: ["masculine", "plural"] });
  expect(corrections).toEqual([{ text: "parliament", distance: 1 }]);
});

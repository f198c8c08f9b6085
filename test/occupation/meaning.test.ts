import { describe, expect, test } from "vitest";
import {
  completeOccupation,
  correctOccupation,
  hypernymsOf,
  isA,
  labelOccupation,
  readOccupation,
} from "../../src/occupation/index.ts";

/** A phrase starts with its language. */
function value(phrase) {
  const reading = readOccupation(phrase.slice(3), phrase.slice(0, 2));
  if (!reading) throw new Error(`not understood: ${phrase}`);
  return reading.value;
}

describe("the order", () => {
  test.each([
    ["en:chief financial officer", "en:finance director", "en:CFO", "fr:directrice financière"],
    ["en:Foreign Secretary", "en:British foreign minister", "fr:cheffe de la diplomatie britannique"],
    ["en:Philippine Foreign Secretary", "fr:ministre philippin des Affaires étrangères"],
    ["en:Mexico's Secretary of the Treasury", "en:Mexican finance minister"],
    ["en:US secretary of state", "fr:secrétaire d'État américaine"],
    ["en:chairman of Renault", "fr:président de Renault"],
    ["en:an American official", "fr:un responsable américain"],
    ["en:senior Greek official", "fr:haut responsable grec"],
    ["en:UN special envoy", "fr:envoyée spéciale de l'ONU"],
    ["en:EU trade commissioner", "fr:commissaire européen au Commerce"],
    ["fr:ministre de la Santé", "fr:ministres de la sante", "fr:MINISTRE DE LA SANTE", "en:health ministers"],
    ["fr:ministre de l intérieur français", "en:French interior minister"],
    ["fr:maire du Mans", "fr:maire du mans", "fr:maire de Le Mans", "en:mayor of Le Mans"],
  ])("%s has its synonyms", (first, ...others) => {
    for (const other of others) expect(value(other).features, other).toEqual(value(first).features);
  });

  test.each([
    ["en:IMF managing director", "fr:directeur général"],
    ["en:chairman of Chrysler", "fr:président de Chrysler"],
    ["fr:président de l'Assemblée nationale", "en:speaker of the lower house"],
    ["fr:envoyé spécial", "en:journalist"],
  ])("%s is narrower than %s", (narrow, broad) => {
    expect([isA(value(narrow), value(broad)), isA(value(broad), value(narrow))]).toEqual([true, false]);
  });

  test.each([
    ["en:president of Chrysler", "en:chairman of Chrysler"],
    ["fr:secrétaire d'État italien", "en:minister"],
    ["en:premier of Quebec", "en:Canadian prime minister"],
    ["en:French head of the WHO", "en:French chief executive"],
    ["en:adviser to the mayor of Lyon", "en:mayor"],
  ])("%s is no %s", (phrase, other) => {
    expect(isA(value(phrase), value(other))).toBe(false);
  });

  test("hypernyms are one step broader", () => {
    const labels = hypernymsOf(value("en:Greek tourism minister")).map((broader) => labelOccupation(broader, "en"));
    expect(labels.sort()).toEqual(["Greek minister", "tourism minister"]);
  });
});

test("a label prints an unlisted field only in the language that it was read in", () => {
  const wholesaler = value("en:coin wholesaler");
  expect(labelOccupation(wholesaler, "en")).toBe("coin wholesaler");
  expect(labelOccupation(wholesaler, "fr")).toBe("grossiste (“coin”)");
});

describe("correction", () => {
  test.each([
    ["Japenese finanse minister", "Japanese finance minister"],
    ["Japenese finance minster", "Japanese finance minister"],
    ["prime minster", "prime minister"],
    ["minsitre de la cultrue", "ministre de la culture"],
    ["mayor of Marseile", "mayor of Marseille"],
    ["chariman of Norvik Steel", "chairman of Norvik Steel"],
  ])("%s", (typed, meant) => {
    expect(correctOccupation(typed)?.text).toBe(meant);
  });

  test.each(["finance minister", "chairman of Norvik Steel", "a wet afternoon", "Mara Velt", "qzxv wkjy"])(
    "leaves %s alone",
    (typed) => expect(correctOccupation(typed)).toBeNull(),
  );
});

test("the last words of a phrase are completed", () => {
  const texts = (typed, language) => completeOccupation(typed, language).map(({ text }) => text);
  expect(texts("Greek prime mi", "en")).toEqual(["Greek prime minister"]);
  expect(texts("ministre de l'educ", "fr")).toContain("ministre de l'éducation");
  expect(texts("wet afternoo", "en")).toEqual([]);
});

import { expect, test } from "vitest";
import { type PersonName, parseName } from "../../src/extract/index.ts";
import { blockKey, nameFits, surnameKey } from "../../src/identity/index.ts";

const name = (text: string) => parseName(text, "en")?.name as PersonName;

test.each([
  ["Gorbachev", "Gorbatchev"],
  ["Yeltsin", "Eltsine"],
  ["Putin", "Poutine"],
  ["Gaddafi", "Kadhafi"],
  ["Shevardnadze", "Chevardnadze"],
  ["Mueller", "Müller"],
  ["Tanizawa", "Tanizwa"],
  ["Van der Molen", "Molen"],
])("%s and %s are in one block", (a, b) => {
  const surname = (text: string) => ({ text, given: [], surname: text, suffix: null });
  expect(blockKey(surname(a))).toBe(blockKey(surname(b)));
});

test("short surnames keep their vowel, or one block would hold them all", () => {
  expect(new Set(["Anna Lee", "Anna Low", "Anna Lau"].map((text) => blockKey(name(text)))).size).toBe(3);
});

test("homonyms share a surname, accents aside", () => {
  expect(surnameKey(name("Anna Pérault"))).toBe(surnameKey(name("Paul Perault")));
  expect(surnameKey(name("Anna Pérault"))).not.toBe(surnameKey(name("Anna Perrault")));
});

test.each([
  ["Ostrek", "William Ostrek", "EXACT"],
  ["W. Ostrek", "William Ostrek", "EXACT"],
  ["William Ostrek", "William T. Ostrek", "EXACT"],
  ["Jean Paul Ostrek", "Jean-Paul Ostrek", "EXACT"],
  ["Bill Ostrek", "William Ostrek", "VARIANT"],
  ["Wiliam Ostreck", "William Ostrek", "VARIANT"],
  ["P. Ostrek", "William Ostrek", null],
  ["Peter Ostrek", "William Ostrek", null],
  ["William A. Ostrek", "William T. Ostrek", null],
  ["William Ostrek", "Ostrek", null],
])("asked for %s, %s fits as %s", (asked, known, fits) => {
  expect(nameFits(name(asked), name(known))).toBe(fits);
});

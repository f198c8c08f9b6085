import fc from "fast-check";
import { expect, test } from "vitest";
import { compileLexicon, editDistance, openLexicon } from "../../src/lexicon/index.ts";

const SEED = { seed: 1999, numRuns: 500 };
const word = fc.string({ unit: fc.constantFrom("a", "b", "c", "é"), minLength: 1, maxLength: 6 });

/** The definition, with no table and no limit. */
function slowDistance(a: string, b: string): number {
  if (a === "" || b === "") return a.length + b.length;
  const ways = [slowDistance(a.slice(1), b.slice(1)) + (a[0] === b[0] ? 0 : 1)];
  if (a[0] !== b[0]) ways.push(slowDistance(a.slice(1), b) + 1, slowDistance(a, b.slice(1)) + 1);
  if (a[0] === b[1] && a[1] === b[0]) ways.push(slowDistance(a.slice(2), b.slice(2)) + 1);
  return Math.min(...ways);
}

test.each([
  ["minister", "minister", 0],
  ["minister", "minnister", 1],
  ["minister", "minster", 1],
  ["minister", "minisder", 1],
  ["minister", "minitser", 1],
  ["", "mayor", 5],
])("%j is %j after %i edits", (a, b, distance) => {
  expect(editDistance(a, b)).toBe(distance);
});

test("the edit distance follows its definition up to the limit, and is one more than the limit beyond", () => {
  fc.assert(
    fc.property(word, word, fc.nat(6), (a, b, limit) => {
      expect(editDistance(a, b, limit)).toBe(Math.min(slowDistance(a, b), limit + 1));
    }),
    SEED,
  );
});

test("corrections are the words that brute force finds nearest, within two edits", () => {
  fc.assert(
    fc.property(fc.uniqueArray(word, { maxLength: 30, size: "max" }), word, (list, typed) => {
      const words = new Map(list.map((text) => [text, { classes: 1, readings: [] }]));
      const lexicon = openLexicon(compileLexicon({ words, names: new Map() }));
      const all = list.map((text) => ({ text, distance: slowDistance(typed, text) }));
      const nearest = Math.min(2, ...all.map(({ distance }) => distance));
      const expected = all.filter(({ distance }) => distance === nearest);
      const found = lexicon.corrections(typed);
      expect(found).toHaveLength(expected.length);
      expect(found).toEqual(expect.arrayContaining(expected));
    }),
    SEED,
  );
});

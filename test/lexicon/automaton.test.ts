import fc from "fast-check";
import { expect, test } from "vitest";
import { buildAutomaton, lookUp } from "../../src/lexicon/automaton.ts";

const SEED = { seed: 1998, numRuns: 300 };
const word = fc.string({ unit: fc.constantFrom("a", "b", "é", " "), maxLength: 6 });
const dictionary = fc
  .array(fc.tuple(word, fc.integer({ min: 1, max: 3 })), { maxLength: 60, size: "max" })
  .map((entries) => new Map(entries));

test("an automaton answers as the map it was built from", () => {
  fc.assert(
    fc.property(dictionary, fc.array(word), (words, others) => {
      const automaton = buildAutomaton(words);
      const prefixes = [...words.keys()].map((key) => key.slice(0, -1));
      for (const key of [...words.keys(), ...prefixes, ...others]) {
        expect(lookUp(automaton, key)).toBe(words.get(key) ?? 0);
      }
    }),
    SEED,
  );
});

test("an automaton is minimal: it has one state for each distinct set of endings", () => {
  fc.assert(
    fc.property(dictionary, (words) => {
      const keys = [...words.keys()].sort();
      const prefixes = ["", ...keys.flatMap((key) => [...key].map((_, index) => key.slice(0, index + 1)))];
      const endings = prefixes.map((prefix) =>
        JSON.stringify(
          keys.filter((key) => key.startsWith(prefix)).map((key) => [key.slice(prefix.length), words.get(key)]),
        ),
      );
      expect(buildAutomaton(words).values.length).toBe(new Set(endings).size);
    }),
    SEED,
  );
});

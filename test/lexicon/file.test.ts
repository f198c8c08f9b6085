import fc from "fast-check";
import { expect, test } from "vitest";
import { compileLexicon, loadLexicon, openLexicon } from "../../src/lexicon/index.ts";

const bytes = compileLexicon({ words: new Map([["mayor", { classes: 5, readings: [] }]]), names: new Map() });

test("readings and classes come back from the file as they went in", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "b", "é", "-"), minLength: 1, maxLength: 5 });
  const reading = fc.record(
    { lemma: word, partOfSpeech: fc.constantFrom("noun", "verb"), inflection: fc.subarray(["plural", "past"]) },
    { noNullPrototype: true },
  );
  const entry = fc.record({
    classes: fc.nat(2 ** 31 - 1),
    readings: fc.uniqueArray(reading, { selector: (one) => JSON.stringify(one) }),
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(word, entry)), (entries) => {
      const words = new Map(entries);
      const lexicon = openLexicon(compileLexicon({ words, names: new Map() }));
      for (const [form, { classes, readings }] of words) {
        expect(lexicon.classesOf(form)).toBe(classes);
        expect(lexicon.readings(form)).toEqual(readings);
      }
    }),
    { seed: 2001 },
  );
});

test("a file opens wherever its bytes lie in memory", () => {
  const shifted = new Uint8Array(bytes.length + 1);
  shifted.set(bytes, 1);
  expect(openLexicon(shifted.subarray(1)).classesOf("mayor")).toBe(5);
});

test("a foreign, cut or newer file is refused", () => {
  expect(() => openLexicon(new Uint8Array(0))).toThrow("not a lexicon file");
  expect(() => openLexicon(new Uint8Array(200))).toThrow("not a lexicon file");
  expect(() => openLexicon(bytes.subarray(0, -4))).toThrow(`its header announces ${bytes.length}`);
  expect(() => openLexicon(bytes.with(4, 99))).toThrow("format version 99");
});

test("a missing lexicon is named, with the command that makes it", () => {
  expect(() => loadLexicon("xx")).toThrow(/xx\.bin: there is no such file\. Compile it with `npm run build`/);
  expect(() => loadLexicon("../en")).toThrow("not a two-letter language code");
});

test("a lexicon is loaded once", () => {
  expect(loadLexicon("en")).toBe(loadLexicon("en"));
});

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { summarise } from "../../src/extract/index.ts";
import { GrammarError, libraryOf, useOwnFiles } from "../../src/grammar/index.ts";
import { checkOwnFiles, explain, readLocalFiles } from "../../src/workbench/index.ts";
import { scratchFolder } from "../support/folders.ts";
import { grf, NUMBERS, TRADES, UNITS } from "./unitex-files.ts";

afterEach(() => useOwnFiles([]));

function use(files) {
  const own = Object.entries(files).map(([name, text]) => ({ path: `fr/${name}`, text }));
  useOwnFiles(own);
  checkOwnFiles(own);
}
const found = (pattern, text) => explain(text, "fr", pattern).matches.map((match) => match.text);

test("a graph calls its sub-graphs, and writes its outputs with its variables", () => {
  use({ "numbers.grf": NUMBERS, "units-2.grf": UNITS });
  const { matches } = explain("Vingt-trois pommes, trente poires et sept noix.", "fr", "Numbers");
  expect(matches.map(({ text, outputs }) => [text, ...outputs])).toEqual([
    ["Vingt-trois", "3=Vingt-trois.DET"],
    ["trente", "=trente.DET"],
    ["sept", "7=sept.DET"],
  ]);
});

test.each([
  ["a loop", grf([2], ["très", 2, 3], ["bon", 1]), "Un très très bon vin, un bon pain.", ["très très bon"]],
  ["quotes", grf([2], ['\\"le\\"', 3], ["<MOT>", 1]), "Le chat voit le chien.", ["le chien"]],
  ["a space", grf([2], ['a\\" \\"-', 1]), "Il a - ou a-t-il.", ["a -"]],
  ["no space", grf([2], ["a#-", 1]), "Il a - ou a-t-il.", ["a-"]],
  ["escapes", grf([2], ["<NB> \\+ <NB>+<NB>\\/<NB>", 1]), "Soit 1 + 2 ou 3/4.", ["1 + 2", "3/4"]],
  ["a lemma", grf([2], ["<chanter.V>", 1]), "Ils chantaient un chant.", ["chantaient"]],
  ["a category", grf([2], ["des <N:fp>", 1]), "Voici des voitures et des camions.", ["des voitures"]],
  ["a filter", grf([2], ["<MIN><<ment$>>", 1]), "Lentement, il part vraiment.", ["vraiment"]],
  ["a context", grf([2], ["$[", 3], ["<PRE>", 4], ["$]", 5], ["<!DIC>", 1]), "Un Zorgluk voit un blurpk.", ["Zorgluk"]],
  ["a refused context", grf([2], ["<NB>", 3], ["$![", 4], ["ans", 5], ["$]", 1]), "À 20 ans, 30 euros.", ["30"]],
  ["a left context", grf([2], ["à", 3], ["$*", 4], ["<PRE>", 1]), "De Blois à Tours.", ["Tours"]],
])("a graph with %s", (_, graph, text, matches) => {
  use({ "g.grf": graph });
  expect(found("G", text)).toEqual(matches);
});

test("any arrangement of boxes matches what walking its arrows does", () => {
  const WORDS = ["a", "b", "c"];
  const boxes = fc.array(
    fc.tuple(
      fc.constantFrom(...WORDS, "<E>"),
      fc.uniqueArray(fc.integer({ min: 1, max: 11 }), { minLength: 1, maxLength: 5 }),
    ),
    { minLength: 10, maxLength: 10 },
  );
  let matched = 0;
  fc.assert(
    fc.property(boxes, fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 6 }), (drawn, words) => {
      const reached = new Set(["2 0", "3 0"]);
      for (const place of reached) {
        const [box, at] = place.split(" ").map(Number);
        const [content, next] = drawn[box - 2] ?? [];
        if (content === "<E>" || (content && content === words[at]))
          for (const to of next) reached.add(`${to} ${at + Number(content !== "<E>")}`);
      }
      const graph = grf([2, 3, 12], ...drawn.map(([content, next]) => [content, ...next]), ["z", 1]);
      useOwnFiles([{ path: "fr/g.grf", text: graph }]);
      const matches = found("^ G $", words.join(" ")).length;
      expect(matches).toBe(Number(reached.has(`1 ${words.length}`)));
      matched += matches;
    }),
    { seed: 7, numRuns: 80 },
  );
  expect(matched).toBeGreaterThan(3);
});

test("a dictionary serves Unitex's masks and our tables", () => {
  use({ "Trades 2.dic": TRADES, "g.grf": grf([2], ["<N+Hum:p>+<NUM>", 1]) });
  const text = "Deux tailleurs de pierre, un garde barrière, une garde-barrière, 3,14 et la pierre de taille.";
  expect(found("G", text)).toEqual(["tailleurs de pierre", "3,14"]);
  expect(found("@trades[Hum singular]", text)).toEqual(["garde barrière", "garde-barrière"]);
  expect(found("@dela[!Hum N]", text)).toEqual(["pierre de taille"]);
});

test("our grammars call them, and a graph keeps clear of a shipped name", () => {
  const text = "Le zorglubier Ivo Renk a parlé.";
  expect(summarise(text, "fr")).toBe("Ivo Renk");
  use({ "Head.grf": grf([2], ["zorglubier/role:mayor", 1]), "mine.graph": "Head = UnitexHead ;" });
  expect(summarise(text, "fr")).toBe("Ivo Renk (zorglubier)");
});

test.each([
  [{ "g.grf": grf([2], ["$<", 3], ["a", 4], ["$>", 1]) }, /^own\/fr\/g.grf:8:1: the morphological mode/],
  [{ "g.grf": grf([2], [":absent", 1]) }, /g.grf:8:1: the sub-graph absent.grf is missing/],
  [{ "g.grf": grf([2], ["<N+Hum>", 1]) }, /<N\+Hum> asks for Hum, which no loaded dictionary has/],
  [{ "g.grf": grf([2], ["<TDIC>", 1]) }, /the mask <TDIC> is not supported/],
  [{ "g.grf": grf([2], ["{le,.DET}", 1]) }, /the tag \{le,.DET\}/],
  [{ "g.grf": grf([2], ["a/$x.SET$", 1]) }, /\$x.SET\$ tests a variable/],
  [{ "g.grf": grf([2], ["1+2", 3], ["0", 1]) }, /digit by digit/],
  [{ "g.grf": grf([2], ["$[", 3], ["a", 1]) }, /context is not closed/],
  [{ "g.grf": grf([2], ["a"]) }, /no path leads from the start/],
  [{ "g.grf": grf([2], [":g", 1], ["a", 1]) }, /G → G calls itself/],
  [{ "g.grf": "0000000001\n-1 g\n" }, /compiled .fst2/],
  [{ "d.dic": "chef(chef.N1:ms) de gare,NC_NXX" }, /d.dic:1:1: this is a DELAS or DELAC/],
  [{ "d.dic": "chat,.N:ms\nchien" }, /d.dic:2:1: a line of a DELAF reads/],
])("what is not supported is named: %#", (files, message) => {
  expect(() => use(files)).toThrow(message);
});

test("damaged files end in a graph or in an error with a place", () => {
  const damage = fc.tuple(
    fc.nat(NUMBERS.length),
    fc.nat(4),
    fc.string({ unit: fc.constantFrom(...'<>$[]()"\\/+:#{}!* 1a\n'), maxLength: 5 }),
  );
  fc.assert(
    fc.property(damage, ([at, cut, put]) => {
      const text = NUMBERS.slice(0, at) + put + NUMBERS.slice(at + cut);
      try {
        use({ "numbers.grf": text, "units-2.grf": UNITS });
      } catch (error) {
        return void expect(error).toBeInstanceOf(GrammarError);
      }
      expect(libraryOf("fr").has("Numbers")).toBe(true);
    }),
    { seed: 11, numRuns: 200 },
  );
});

test.each([
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16LE with no mark", (text) => Buffer.from(text, "utf16le")],
  ["UTF-8", (text) => Buffer.from(`\ufeff${text}`)],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("files in %s come with the sub-graphs that they call", (_, encode) => {
  const folder = scratchFolder();
  const files = { "main.grf": grf([2], ["zéro+:parts:units", 1]), "parts/units.grf": UNITS, "other.grf": UNITS };
  mkdirSync(join(folder, "parts"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), encode(text));
  expect(readLocalFiles([join(folder, "main.grf")], { language: "fr" })).toEqual([
    { path: "fr/main.grf", text: files["main.grf"] },
    { path: "fr/units.grf", text: UNITS },
  ]);
});

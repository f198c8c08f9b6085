// Near misses are tried beside each reader's own tests. Here the input is anything at all.
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { extract } from "../../src/extract/index.ts";
import { GrammarError, parseDela, parseExpression, parseTable } from "../../src/grammar/index.ts";
import { parseGrammar } from "../../src/grammar/parse.ts";
import { parseGrf } from "../../src/grammar/unitex/index.ts";
import { readAll } from "../formats/reading.ts";
import { NUMBERS, TRADES } from "../workbench/unitex-files.ts";

const SETTINGS = { seed: 1998, numRuns: 500 };

const character = fc.oneof(
  fc.constantFrom(..."\0\t\n\r \"'\\/<>()[]{}|;:=,.+*?!#$%@^~_-aA1é\ud800\ufeff\u0301"),
  fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
);
const anyText = fc.string({ unit: character, maxLength: 60, size: "max" });
const damaged = (...samples) =>
  fc
    .tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(20), fc.string({ unit: character, maxLength: 6 }))
    .map(([text, place, cut, put]) => {
      const at = place % text.length;
      return text.slice(0, at) + put + text.slice(at + cut);
    });

const GRAPHS = readdirSync("grammars/en")
  .filter((name) => name.endsWith(".graph"))
  .map((name) => readFileSync(`grammars/en/${name}`, "utf8"));

test.each([
  ["graphs", parseGrammar, GRAPHS],
  ["patterns", parseExpression, ['who:(<capitalised>{1,3}) (?= "said" | /ed$/) {role:x}']],
  ["tables", parseTable, ["id\ten\tfr\n# A comment\nmayor\tmayor\tmaire\n"]],
  ["Unitex graphs", parseGrf, [NUMBERS]],
  ["Unitex dictionaries", parseDela, [TRADES]],
])("the parser of %s gives a result, or an error with a place in the text", (_kind, parse, samples) => {
  const property = fc.property(fc.oneof(anyText, damaged(...samples)), (text) => {
    try {
      parse({ file: "given", text });
    } catch (error) {
      expect(error).toBeInstanceOf(GrammarError);
      expect(error.message).toMatch(/^given:[1-9]\d*:[1-9]\d*: \S/);
    }
  });
  fc.assert(property, SETTINGS);
});

test("extraction takes any text, and its mentions lie within it", () => {
  const news = damaged("Prime Minister J.-P. O'Velt (54), l'ex-maire d'Évry, said so. Mr O'Velt left in May 2003.");
  const property = fc.property(fc.oneof(anyText, news), fc.constantFrom("en", "fr"), (text, language) => {
    for (const { start, end } of extract({ text, language, date: "2010-01-01" }).mentions) {
      expect(0 <= start && start < end && end <= text.length).toBe(true);
    }
  });
  fc.assert(property, SETTINGS);
});

test("any bytes under any name, packed or not, give articles or causes", async () => {
  const bytes = fc.oneof(fc.uint8Array({ maxLength: 80, size: "max" }), anyText).map((given) => Buffer.from(given));
  const start = fc.constantFrom(
    "",
    "\xff\xfe",
    "\xfe\xff",
    "\x1f\x8b",
    "PK\x03\x04",
    "{",
    "[{",
    "<rss>",
    "<html>",
    "text,date\n",
    "---\na: ",
  );
  const zipped = (path) => (content) => Buffer.from(zipSync({ [path]: content }));
  const pack = fc.constantFrom(
    (content) => content,
    gzipSync,
    ...["a.csv", "word/document.xml", "xl/workbook.xml"].map(zipped),
  );
  const name = fc.constantFrom(..."news a.jsonl a.json a.csv a.tsv a.md a.html a.xml a.txt".split(" "));
  const cut = fc.oneof(fc.constant(undefined), fc.nat(150));
  const property = fc.asyncProperty(name, start, bytes, pack, cut, async (file, first, rest, packed, end) => {
    const content = packed(Buffer.concat([Buffer.from(first, "latin1"), rest])).subarray(0, end);
    const { articles, problems, notices } = await readAll([{ file, open: async () => ({ bytes: [content] }) }]);
    expect(articles.length + problems.length + notices.length).toBeGreaterThan(0);
    expect(problems.filter((cause) => /cannot be read|Cannot read|is not (a function|iterable)/.test(cause))).toEqual(
      [],
    );
    for (const { text } of articles) expect(text.isWellFormed() && !text.includes("\0")).toBe(true);
  });
  await fc.assert(property, { ...SETTINGS, numRuns: 1500 });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { ingest } from "../../src/pipeline/index.ts";
import { changeOwnFiles, locate } from "../../src/workbench/index.ts";
import { freshDatabase } from "../support/index.ts";

const base = await freshDatabase();
const filler = Array.from({ length: 1100 }, (_, at) => ({
  id: `f${at}`,
  language: "en",
  text: `Rain fell on day ${at}.`,
}));
await ingest(base, [
  { id: "b", language: "en", date: "2001-02-01", text: "Critics said the Italian finance minister would go." },
  ...filler,
  { id: "a", language: "en", date: "2000-01-01", title: "A zebu", text: "A French culture minister\nbought a ZÉBU." },
  {
    id: "c",
    language: "en",
    date: "2002-03-01",
    text: "Ivo Renk, who is the Italian finance minister, agreed. It ended.",
  },
  {
    id: "long",
    language: "en",
    text: `Begin ${"and so ".repeat(40)}finish. ${"( ".repeat(45)}core. ${"a".repeat(60)}`,
  },
  { id: "fr", language: "fr", text: "Le zebu du ministre dort." },
]);
const run = (pattern, options = {}) => locate(base, { pattern, language: "en", ...options });
const MINISTER = "@country.demonym <word> minister";

test("a concordance has contexts, outputs and distinct counts", async () => {
  const { lines, distinct, complete, notices } = await run(MINISTER);
  expect({ complete, notices }).toEqual({ complete: true, notices: [] });
  expect(lines[0]).toMatchObject({
    externalId: "a",
    left: "A ",
    match: "French culture minister",
    right: " bought a ZÉBU.",
    start: 2,
    outputs: ["country:FR"],
  });
  expect(distinct).toEqual([
    { text: "Italian finance minister", count: 2 },
    { text: "French culture minister", count: 1 },
  ]);
});

test.each([
  ["DATE", "abc"],
  ["LEFT", "acb"],
  ["MATCH", "abc"],
  ["RIGHT", "cab"],
])("it sorts by %s", async (order, ids) => {
  expect((await run(MINISTER, { order })).lines.map(({ externalId }) => externalId).join("")).toBe(ids);
});

test("a pattern calls the library's graphs and reads its chunks", async () => {
  expect((await run('%person "," who is the Occupation')).lines.map(({ match }) => match)).toEqual([
    "Ivo Renk, who is the Italian finance minister",
  ]);
});

test("a rare word reads only the articles of that language that hold it, however it is spelt", async () => {
  const { lines, articlesRead } = await run("a zebu");
  expect(lines.map(({ part, match }) => [part, match])).toEqual([
    ["TITLE", "A zebu"],
    ["TEXT", "a ZÉBU"],
  ]);
  expect(articlesRead).toBe(1);
  expect((await run("a zebu", { scan: true })).articlesRead).toBe(1104);
});

test("the index follows additions and replacements", async () => {
  await ingest(base, [{ id: "f3", language: "en", text: "Snow fell on an okapi." }]);
  await ingest(base, [{ id: "f4", language: "en", text: "So did an okapi." }]);
  expect(await run("okapi")).toMatchObject({ articlesRead: 2, lines: [{ externalId: "f3" }, { externalId: "f4" }] });
  expect((await run("rain fell on day 3")).lines).toEqual([]);
});

test("the index never loses a match that a scan finds", async () => {
  const word = fc.constantFrom(
    "minister",
    "finance",
    "the",
    "zebu",
    "on",
    "7",
    "1050",
    "absent",
    "<word>",
    "@country.demonym",
    '","',
  );
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 2 },
      word,
      fc
        .tuple(
          tie("pattern"),
          tie("pattern"),
          fc.constantFrom("A B", "(A | B)", "(A)? B", "A (?! B)", "(?<= A) B", "(A)+ (B)*"),
        )
        .map(([a, b, form]) => form.replace(/[AB]/g, (name) => (name === "A" ? a : b))),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(pattern, async (text) => {
      expect((await run(text)).lines).toEqual((await run(text, { scan: true })).lines);
    }),
    { seed: 3, numRuns: 40 },
  );
});

test.each([
  ["minister (", "pattern:1:11: expected a word, a mask, a table or a graph, but found the end of the pattern"],
  ["Renk", 'pattern:1:1: there is no graph named Renk; to match the word, write "Renk"'],
  ["%people", /there is no chunk %people/],
  ["@role[astral]", /no form of @role in this language passes that filter/],
  ["(?= minister)", /the pattern reads no word/],
  ["(<word>{20,20}){4,4}", /reads at least 80 tokens, and a match has at most 63/],
  ["(?<= <word>{20,20} <word>{5,5}) so", /a left context reaches back 24 tokens at most/],
  ["((((a{0,20}){0,20}){0,20}){0,20}){0,20}", /has over 20000 boxes/],
  ["(so? {+1})* finish", /gains weight without reading a word/],
  ["and ((?= so {+1}))+", /gains weight without reading a word/],
  ["((a{0,20}){0,20}){0,20}", /nests too deep/],
  ["</^(a+)+b$/>", /The pattern ran away, and was stopped after \d+ s/],
])("%s is refused with a message", async (pattern, message) => {
  await expect(run(pattern)).rejects.toThrow(message);
});

test("a repetition may have a weight on the paths that read", async () => {
  expect((await run("(so {+1} | and | {-1})+ finish")).lines).toHaveLength(1);
});

test("a pattern with too many readings is refused as a limit, and not as a fault of ours", async () => {
  await expect(run(`begin ${"(<word> {a} | <word> {b}) ".repeat(30)}`)).rejects.toMatchObject({
    code: "LIMIT_REACHED",
    message: expect.stringContaining("too many ways"),
  });
});

test("a limit of the matcher that may have cost a match is told", async () => {
  await changeOwnFiles(base, [{ path: "en/nest.graph", text: 'Nest = "(" Nest {depth:more} | core ;' }]);
  const noticesOf = async (pattern, options) => {
    const { lines, notices } = await run(pattern, options);
    expect(lines).toEqual([]);
    return notices.join();
  };
  expect(await noticesOf("begin <word>* finish")).toMatch(/a match has at most 63 tokens/);
  expect(await noticesOf("^ Nest")).toMatch(/calls nest at most 40 deep/);
  expect(await noticesOf('agreed "." it')).toMatch(/across the end of a sentence/);
  expect(await noticesOf("(?<= begin <word>*) finish")).toMatch(/left context reaches back 24 tokens/);
  expect(await noticesOf("rain", { seconds: 0 })).toMatch(/Stopped at the limit of 0 s/);
});

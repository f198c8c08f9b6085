import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadGrammar, useOwnFiles } from "../../src/grammar/index.ts";
import { ingest, reindex } from "../../src/pipeline/index.ts";
import { grammarStatus } from "../../src/store/index.ts";
import { changeOwnFiles } from "../../src/workbench/index.ts";
import { tablesOf } from "../pipeline/tables.ts";
import { freshDatabase } from "../support/index.ts";

const demo = readFileSync("seeds/demo.jsonl", "utf8")
  .trim()
  .split("\n")
  .slice(0, 30)
  .map((line) => JSON.parse(line));
const ARTICLES = [
  ...demo,
  ...[
    "Ivo Renk, the harbourmaster of Blois, shut the port.",
    "The burgrave Mara Velt spoke.",
    "Ustad Orlen played.",
    "The prize went to Zenille Brown.",
    "Celia Brandts, the cardiologist, spoke.",
  ].map((text, at) => ({ id: `own-${at}`, language: "en", date: `2020-01-0${at + 1}`, text })),
];
const ROLE = {
  path: "vocabulary/role/beat.tsv",
  text: "id\tsector\ten\nharbourmaster\tadministration\tharbourmaster\n",
};

const base = await freshDatabase();
await ingest(base, ARTICLES);
const plain = await tablesOf(base);
const withoutArticles = ({ article: _, ...tables }) => tables;

test.each([
  ["a new row", ROLE],
  ["a synonym", { path: "vocabulary/role/beat.tsv", text: "id\ten\nmayor\tburgrave\n" }],
  ["a row's meaning", { path: "vocabulary/role/beat.tsv", text: "id\timplies\ncardiologist\trole:pilot\n" }],
  ["a path of a graph", { path: "en/beat.graph", text: 'Honorific = "Ustad" {gender:masculine} ;' }],
  ["a first name", { path: "names/first-names/beat.tsv", text: "name\tgender\nZenille\tf\n" }],
])("after %s, one article is reread and the base is that of a clean load; and back", async (_, file) => {
  const clean = await freshDatabase();
  await changeOwnFiles(clean, [file]);
  await ingest(clean, ARTICLES);
  const expected = await tablesOf(clean);
  expect(withoutArticles(expected)).not.toEqual(withoutArticles(plain));

  await changeOwnFiles(base, [file]);
  expect((await grammarStatus(base)).outdatedArticleCount).toBe(ARTICLES.length);
  expect(await reindex(base)).toBe(1);
  expect((await grammarStatus(base)).outdatedArticleCount).toBe(0);
  expect(await tablesOf(base)).toEqual(expected);

  await changeOwnFiles(base, [], [file.path]);
  expect(await reindex(base)).toBe(1);
  expect(await tablesOf(base)).toEqual(plain);
});

test("a path that needs no word in particular has all the articles of its language reread", async () => {
  await changeOwnFiles(base, [{ path: "en/beat.graph", text: "Honorific = <capital /^Ust/> ;" }]);
  expect(await reindex(base)).toBe(ARTICLES.filter(({ language }) => language === "en").length);
  await changeOwnFiles(base, [], ["en/beat.graph"]);
  await reindex(base);
});

test("a graph that is only there for locate leaves the base up to date", async () => {
  await changeOwnFiles(base, [{ path: "en/search.graph", text: "Closure = shut the port ;" }]);
  expect(await grammarStatus(base)).toMatchObject({ outdatedArticleCount: 0, ownFileCount: 1 });
});

test("a change recompiles the graph and those that depend on it, and no others", () => {
  const graphs = (leaf) => ({
    path: "en/beat.graph",
    text: `Chunk = thing:(Upper | Aside2) ; Upper = zork Leaf ; Leaf = ${leaf} ; Aside2 = zork zork ;`,
  });
  useOwnFiles([graphs("one")]);
  loadGrammar("en");
  useOwnFiles([graphs("two")]);
  const grammar = loadGrammar("en");
  expect(grammar.compiled.sort()).toEqual(["Chunk", "Leaf", "Upper"]);
  expect(["zork one", "zork two"].map((text) => grammar.read(text).match("Chunk", 0)?.to)).toEqual([undefined, 2]);

  useOwnFiles([graphs("two"), ROLE]);
  expect(loadGrammar("en").compiled).toContain("RoleWord");
  expect(loadGrammar("en").compiled).not.toContain("Leaf");
});

test.each([
  [{ path: "en/bad.graph", text: "Honorific =\n  Missing ;" }, "own/en/bad.graph:2:3: there is no graph named Missing"],
  [{ path: "en/bad.graph", text: "Honorific = </^(a+)+b$/> ;" }, /bad.graph:1:13: .* could run away/],
  [{ path: "en/bad.graph", text: "Honorific = ustad Bonus* ; Bonus = ji? {+1} ;" }, /bad.graph:1:1: .* never end/],
  [{ path: "vocabulary/role/bad.tsv", text: "id\tenglish\nx\ty\n" }, /has no column "english"/],
  [
    { path: "vocabulary/role/bad.tsv", text: "id\timplies\ten\nx\trole:absent\ty\n" },
    /bad.tsv:2:1: role:absent is no row/,
  ],
  [{ path: "vocabulary/role/bad.tsv", text: "id\ten\nx\ty||z\n" }, /has an empty form/],
  [{ path: "../en/bad.graph", text: "A = a ;" }, /is no place for a file/],
])("a file with a mistake is refused, with those that came with it: %#", async (file, message) => {
  const before = await grammarStatus(base);
  await expect(changeOwnFiles(base, [ROLE, file])).rejects.toThrow(message);
  expect(await grammarStatus(base)).toEqual(before);
});

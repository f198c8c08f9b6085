import { readdirSync, readFileSync } from "node:fs";
import { afterEach, expect, test } from "vitest";
import { ENTRY_POINTS } from "../../src/extract/index.ts";
import { libraryOf, useOwnFiles } from "../../src/grammar/index.ts";
import { checkLibrary, drawPattern, explain, termsIn } from "../../src/workbench/index.ts";
import { NUMBERS, UNITS } from "./unitex-files.ts";

afterEach(() => useOwnFiles([]));

const findingsFor = (text) =>
  checkLibrary([{ path: "en/mine.graph", text }])
    .findings.filter(({ file }) => file.startsWith("own/"))
    .map(({ severity, file, line, message }) => `${severity} ${file}:${line} ${message}`);

test("check names every call to nothing and every left recursion", () => {
  expect(
    findingsFor("Honorific = Lost | One | Three ;\nOne = a? Two b ;\nTwo = One | Gone ;\nThree = Three c ;"),
  ).toEqual([
    "ERROR own/en/mine.graph:1 there is no graph named Lost in en",
    "ERROR own/en/mine.graph:3 there is no graph named Gone in en",
    "ERROR own/en/mine.graph:2 One → Two → One calls itself before reading a word: use a repetition instead",
    "ERROR own/en/mine.graph:4 Three → Three calls itself before reading a word: use a repetition instead",
  ]);
});

test("check runs the user's examples, and warns of unused graphs", () => {
  expect(
    findingsFor('Honorific = "Ustad" ;\nSpare = a ;\n> Ustad Orlen left. ==> Orlen\n> It rained. ==> Orlen'),
  ).toEqual([
    "WARNING own/en/mine.graph:2 Spare is unused: only a pattern can call it",
    'ERROR own/en/mine.graph:4 "It rained." gives "nothing", not "Orlen"',
  ]);
});

test("the list of entry points is that of the graphs that the source names", () => {
  const files = ["extract", "occupation", "transfer"].flatMap((folder) =>
    readdirSync(`src/${folder}`).map((name) => `src/${folder}/${name}`),
  );
  const source = files
    .filter((file) => !file.endsWith("entry-points.ts"))
    .map((file) => readFileSync(file, "utf8"))
    .join();
  const named = [...libraryOf("en").keys()].filter((name) => source.includes(`"${name}"`));
  expect(ENTRY_POINTS.toSorted()).toEqual(named.sort());
});

test("explain gives the path of a match, with the outputs of each step", () => {
  useOwnFiles([
    { path: "en/mine.graph", text: "Post2 = (?<= the) Land2? @role {+2} ;\nLand2 = @country.demonym {seen:yes} ;" },
  ]);
  expect(explain("He met the Italian mayor.", "en", "Post2").matches).toMatchObject([
    {
      text: "Italian mayor",
      weight: 2,
      outputs: ["country:IT", "seen:yes", "role:mayor"],
      path: [
        { depth: 0, box: "Post2", definedAt: "own/en/mine.graph:1", outputs: [] },
        { depth: 1, box: "Land2", text: "Italian", outputs: ["seen:yes"] },
        { depth: 2, box: "@country.demonym", outputs: ["country:IT"] },
        { depth: 1, box: "@role", text: "mayor", outputs: ["role:mayor"] },
      ],
    },
  ]);
});

test("explain shows how an article is read", () => {
  const { matches, result } = explain("Finance Minister Ivo Renk spoke.", "en");
  expect(result).toBe("Ivo Renk (Finance Minister)");
  expect(matches[0]).toMatchObject({
    graph: "Chunk",
    outputs: expect.arrayContaining(["field:finance", "role:minister"]),
  });
  expect(matches[0].path[0].box).toBe("Occupation");
  expect(matches.map(({ graph }) => graph)).toContain("OccupationFirst");
});

/** Each text of a drawing, with its place. */
function textsIn(svg) {
  const texts = [...svg.matchAll(/<text [^>]*? x="(.*?)" y="(.*?)".*?>(.*?)<\/text>/g)];
  return Object.fromEntries(texts.map(([, x, y, text]) => [text, { x: Number(x), y: Number(y) }]));
}

test("a drawing runs from left to right, with sub-graphs in grey and outputs beneath", async () => {
  const svg = await drawPattern('the Rank? (mayor {role:mayor} | "<script>")', "en");
  const texts = textsIn(svg);
  expect(texts.the.x).toBeLessThan(texts.Rank.x);
  expect(texts.Rank.x).toBeLessThan(texts.mayor.x);
  expect(texts["role:mayor"].y).toBeGreaterThan(texts.mayor.y);
  expect(Math.abs(texts["role:mayor"].x - texts.mayor.x)).toBeLessThan(30);
  expect(svg.match(/fill="#d4d4d4"/g)).toHaveLength(1);
  expect(svg).not.toContain("<script");
});

test("a Unitex graph is drawn with its own boxes", async () => {
  useOwnFiles([
    { path: "fr/numbers.grf", text: NUMBERS },
    { path: "fr/units-2.grf", text: UNITS },
  ]);
  expect(Object.keys(textsIn(await drawPattern("Numbers", "fr")))).toEqual(
    expect.arrayContaining(["vingt", "$n(", "=$n$.DET"]),
  );
});

test("terms are combinations of known terms and unknown words; a term list narrows them", () => {
  const text =
    "The notification message timeout is long. A fluxgate sensor is in the garden shed. The message queue is full.";
  const terms = (known) =>
    termsIn([text], "en", known)
      .map((term) => term.text)
      .sort();
  expect(terms()).toEqual(["fluxgate sensor", "garden shed", "message queue", "notification message timeout"]);
  expect(terms(["Message queue", "timeout"])).toEqual(["fluxgate sensor", "notification message timeout"]);
});

import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { placeOf, readArticles } from "../../src/formats/index.ts";
import { scratchFile, scratchFolder } from "../support/folders.ts";

async function readAll(paths, options = {}) {
  const result = { articles: [], problems: [], notices: [] };
  const reading = readArticles(paths, {
    ...options,
    onProblem: ({ line, cause }) => result.problems.push(line ? `${line}: ${cause}` : cause),
    onNotice: ({ cause }) => result.notices.push(cause),
  });
  for await (const article of reading) result.articles.push(article);
  return result;
}

const read = (name, content, options) => readAll([scratchFile(name, content)], options);
const lines = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

const ARTICLES = [
  { id: "a", title: "L’œuvre", text: "Hélène Varnel a « démissionné ».\n3 €", date: "2019-01-08", language: "fr" },
  { text: "Mara Velt spoke.", source: "The Bugle", url: "https://example.org/1" },
];

describe("JSON Lines", () => {
  const clean = lines(...ARTICLES);

  test.each([
    ["as it should be", clean],
    ["with a byte-order mark", `\ufeff${clean}`],
    ["as two marked files end to end", ARTICLES.map((article) => `\ufeff${lines(article)}`).join("")],
    ["with CRLF", clean.replaceAll("\n", "\r\n")],
    ["with CR", clean.replaceAll("\n", "\r")],
    ["with blank lines and no last line end", `\n \n${clean.replace("\n", "\n\n").trimEnd()}`],
    ...["utf-16le", "utf-16be", "utf-32le"].map((name) => [`in ${name}`, iconv.encode(clean, name, { addBOM: true })]),
    ...["utf-16le", "utf-16be"].map((name) => [`in unmarked ${name}`, iconv.encode(clean, name)]),
  ])("saved %s", async (_how, content) => {
    expect(await read("news", content)).toEqual({ articles: ARTICLES, problems: [], notices: [] });
  });

  test("Windows-1252 is read with one notice, also beside lines of UTF-8", async () => {
    const legacy = iconv.encode(clean, "windows-1252");
    expect(await read("news", Buffer.concat([legacy, Buffer.from(clean), legacy]))).toEqual({
      articles: [...ARTICLES, ...ARTICLES, ...ARTICLES],
      problems: [],
      notices: [expect.stringContaining("read as Windows-1252")],
    });
  });

  test("one damaged byte does not turn a line of UTF-8 into Windows-1252", async () => {
    const { articles, notices } = await read("news", Buffer.concat([Buffer.from("Hélène "), Buffer.from([0xc3])]));
    expect(articles).toEqual([{ text: "Hélène \ufffd" }]);
    expect(notices).toEqual([expect.stringContaining("damaged")]);
  });

  test("a named encoding is used", async () => {
    const { articles } = await read("news", iconv.encode("Hélène", "macintosh"), { encoding: "macintosh" });
    expect(articles).toEqual([{ text: "Hélène" }]);
  });

  test("a bad line is reported with its number and cause, and the others are read", async () => {
    const bad = lines([1], { body: "x" }, { text: 3 }, { text: " " }, { text: "x", date: "2019-02-30" });
    const { articles, problems } = await read(
      "news",
      `{"text": "cut\n\n${bad}${lines({ text: "x", language: "French" }, { text: "Good." })}`,
    );
    expect(problems).toEqual([
      expect.stringMatching(/^1: not valid JSON: /),
      '3: expected an object with a "text" field, found an array',
      '4: no "text" field among ["body"]',
      '5: "text" must be a string, not a number',
      '6: "text" is empty, and there is no title',
      '7: the date "2019-02-30" does not exist',
      '8: the language "French" is not a two-letter code such as "fr"',
    ]);
    expect(articles).toEqual([{ text: "Good." }]);
    expect(placeOf(articles[0]).line).toBe(9);
  });

  test("a first line that is no JSON does not make the file plain text", async () => {
    const { articles, problems } = await read("news", `Exported on Monday\n${clean}`);
    expect(articles).toEqual(ARTICLES);
    expect(problems).toEqual([expect.stringMatching(/^1: not valid JSON/)]);
  });

  test("an overlong line is refused alone", async () => {
    const { articles, problems } = await read("news", lines({ text: "a".repeat(10_000_000) }, { text: "Good." }));
    expect(problems).toEqual(["1: the line is longer than the limit of 10,000,000 characters"]);
    expect(articles).toEqual([{ text: "Good." }]);
  });

  test("fields are made regular without moving an offset", async () => {
    const record = { id: 0, title: null, text: " a\0b\ud800\r\n", date: "", language: "FR-ca", extra: 1 };
    const { articles } = await read("news", lines(record));
    expect(articles).toStrictEqual([{ id: "0", text: " a b\ufffd\r\n", language: "fr" }]);
  });

  test("a numeric id that JavaScript would round is refused", async () => {
    const { problems } = await read("news", '{"id": 12345678901234567891, "text": "x"}');
    expect(problems).toEqual(['1: "id" must be a string, not a number']);
  });

  test("defaults fill only what an article lacks", async () => {
    const { articles } = await read("news", clean, { defaults: { date: "2001-02-03" } });
    expect(articles.map((article) => article.date)).toEqual(["2019-01-08", "2001-02-03"]);
  });
});

describe("plain text", () => {
  test("a file is one article", async () => {
    const { articles } = await read("story.txt", "[Update] Mara Velt spoke.\r\n\r\n{She} left.\r\n");
    expect(articles).toEqual([{ text: "[Update] Mara Velt spoke.\n\n{She} left." }]);
  });

  test("an empty file holds none", async () => {
    expect(await read("story.txt", "\n")).toEqual({ articles: [], problems: [], notices: [] });
  });

  test.each([
    ["gzip", gzipSync(lines(...ARTICLES))],
    ["JSON without one article a line", JSON.stringify(ARTICLES)],
    ["JSON without one article a line", JSON.stringify(ARTICLES[0], null, 2)],
    ["XML or HTML", "<!doctype html><p>Mara Velt spoke.</p>"],
    ["a table", "date;text\n2019-01-08;Mara Velt spoke.\n"],
    ["a binary file", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13])],
  ])("%s is refused rather than misread", async (name, content) => {
    expect(await read("news", content)).toEqual({
      articles: [],
      problems: [`this looks like ${name}; Cursus reads JSON Lines and plain text`],
      notices: [],
    });
  });
});

test("a file that cannot be read does not cost the next", async () => {
  const folder = scratchFolder();
  const { articles, problems } = await readAll([`${folder}/absent`, folder, scratchFile("story.txt", "Good.")]);
  expect(problems).toEqual([
    "cannot be read: no such file or directory",
    "cannot be read: it is a folder; name the files in it",
  ]);
  expect(articles).toEqual([{ text: "Good." }]);
});

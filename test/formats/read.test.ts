import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { placeOf } from "../../src/formats/index.ts";
import { scratchFile, scratchFolder } from "../support/folders.ts";
import { only, read, readAll } from "./reading.ts";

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
    ["under gzip", gzipSync(clean)],
    ["as an array", JSON.stringify(ARTICLES)],
    ["as an indented array", JSON.stringify(ARTICLES, null, 2)],
    ["as indented objects end to end", ARTICLES.map((article) => JSON.stringify(article, null, 2)).join("\n")],
    ["in a response", JSON.stringify({ status: "ok", response: { tags: ["a"], docs: ARTICLES } })],
    ["in an indented response", JSON.stringify({ title: "Latest", description: "News", items: ARTICLES }, null, 2)],
    ["in a response with a description", JSON.stringify({ description: "Monday's export", articles: ARTICLES })],
    ["in a dated response with a summary", JSON.stringify({ date: "2019-01-09", summary: {}, found: ARTICLES })],
    ["listed under a name of the text", JSON.stringify({ content: ARTICLES, total: 2 })],
    ["listed under a name of ninjs", JSON.stringify({ headlines: ARTICLES })],
    ["with Python's NaN", clean.replaceAll('"text"', '"score": NaN, "text"')],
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
    const bad = lines([1], { words: "x" }, { text: 3 }, { text: " " }, { text: "x", date: "2019-02-30" });
    const { articles, problems } = await read(
      "news",
      `{"text": "cut\n\n${bad}${lines({ text: "x", language: "Elvish" }, { text: "Good." })}`,
    );
    expect(problems).toEqual([
      expect.stringMatching(/^1: not valid JSON: /),
      '3: expected an object with a "text" field, found an array',
      '4: no "text" field among ["words"]; name it with --column text=NAME',
      '5: "text" must be a string, not a number',
      '6: "text" is empty, and there is no title',
      '7: the date "2019-02-30" does not exist',
      '8: the language "Elvish" is not a code such as "fr", or a name',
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
    expect(await read("story.txt", "\n")).toEqual({ articles: [], problems: [], notices: ["holds no article"] });
  });

  test("a heading that is also a column's name makes no table", async () => {
    const text = "Summary\nMara Velt spoke.\nShe left.";
    expect(await read("story", text)).toEqual(only({ text }));
  });

  test("prose with commas and a name in angle brackets is neither a table nor XML", async () => {
    const text = "<Norvik Steel> said that its chairman, Ivo Dask, left.\nText, body, and soul.";
    expect(await read("story", text)).toEqual(only({ text }));
  });

  test.each([
    ["a name that starts like a feed's tag", "<Channel Steel> said that its chairman left."],
    ["a name that starts like a page's tag", "<Main Street Steel> said that its chairman left."],
    ["the letters of tar's mark, in its place", `${"Then. ".repeat(42)}Mustard sales rose.`],
    ["a line of a mail's header", "How mail works.\nMIME-Version: 1.0 says that it has parts."],
  ])("prose with %s is prose", async (_what, text) => {
    expect(await read("story", text)).toEqual(only({ text }));
  });

  test.each([
    ["PDF", "%PDF-1.7\n"],
    ["a backup", '{"cursusBackup":1,"migrations":[]}\n1\tkey\n'],
    ["a tar archive", `${"a.txt".padEnd(257, "\0")}ustar\0`],
    ["a one-file web archive", "From: <Saved by a browser>\nMIME-Version: 1.0\n\n<html>"],
    ["RTF", "{\\rtf1 Mara Velt spoke.}"],
    ["XML with the root <recipes>", '<?xml version="1.0"?><recipes><dish>Soup</dish></recipes>'],
    ["a binary file", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13])],
    ["a gzip within another", gzipSync(gzipSync("Good."))],
    ["the gzip is damaged or cut short", gzipSync("Mara Velt spoke.").subarray(0, 15)],
  ])("%s is refused rather than misread", async (name, content) => {
    expect(await read("news", content)).toEqual({
      articles: [],
      problems: [expect.stringContaining(name)],
      notices: [],
    });
  });
});

describe("Markdown", () => {
  test("front matter gives the fields, and the marks are dropped", async () => {
    const markdown = `---\t
Titre: "La préfète : bilan"
date: 2019-01-08T23:30:00-08:00
tags: [a, b]
---
**Hélène Varnel**, la [préfète](https://example.org),
a parlé.

- R&D
`;
    const text = "Hélène Varnel, la préfète, a parlé.\n\nR&D";
    expect(await read("story", markdown)).toEqual(only({ title: "La préfète : bilan", date: "2019-01-08", text }));
  });

  test("without it, the first heading and the file's name do", async () => {
    expect(await read("2019-01-08-bridge.md", "# Bridge opens\n\nMara Velt spoke.")).toEqual(
      only({ title: "Bridge opens", date: "2019-01-08", text: "Mara Velt spoke." }),
    );
  });
});

describe("JSON", () => {
  test("usual names, wrapped values and HTML bodies are understood", async () => {
    const record = {
      Headline: { rendered: "Bridge opens" },
      publishedAt: 1546941600,
      source: { id: 3, name: "The Bugle" },
      content: "<p>Mara Velt spoke.</p><p>She &amp; he left.</p>",
      description: "In short.",
      lang: "eng",
    };
    const text = "Mara Velt spoke.\n\nShe & he left.";
    expect(await read("news", lines(record))).toEqual(
      only({ title: "Bridge opens", date: "2019-01-08", source: "The Bugle", language: "en", text }),
    );
  });

  test.each([
    ["its comments", { text: "One.", comments: [{ text: "No." }] }],
    ["other articles", { text: "One.", articles: [{ title: "No." }] }],
    ["a flag under a name of the date", { text: "One.", published: true }],
    ["the code of an undetermined language", { text: "One.", lang: "und" }],
    ["a body that starts with an inline tag", { body: "<b>One</b>." }],
  ])("a record with %s is one article", async (_what, record) => {
    expect(await read("news", lines(record))).toEqual(only({ text: "One." }));
  });

  test("a flag does not hide the date", async () => {
    const record = { text: "One.", published: true, published_at: "2019-01-08" };
    expect(await read("news", lines(record))).toEqual(only({ text: "One.", date: "2019-01-08" }));
  });

  test("a field that may be the date is pointed out", async () => {
    const { notices } = await read("news", lines({ text: "One.", seen_time: "2019-01-08" }));
    expect(notices).toEqual(['has the field "seen_time"; if it is the date, name it with --column date=NAME']);
  });

  test("a broken element of an array costs no other", async () => {
    const array =
      '[\n{"text": "One {["},\n{"text": "no end",\n{"text": oops},\n7,\n{"text": "Two \\" }"},\n{"text": "cut';
    const { articles, problems } = await read("news", array);
    expect(articles).toEqual([{ text: "One {[" }, { text: 'Two " }' }]);
    expect(problems.map((problem) => problem.split(":")[0])).toEqual(["3", "4", "5", "7"]);
  });
});

describe("limits", () => {
  test.each([
    [
      "expands past the limit of 300 times",
      () => gzipSync(Buffer.alloc(40_000_000, `${" ".repeat(999)}\n`)),
      "a.jsonl.gz",
    ],
    ["expands past the limit of 300 times", () => Buffer.from(zipSync({ "a.txt": Buffer.alloc(25_000_000) })), "a.zip"],
    [
      "deeper than the limit of 256 levels",
      () => `{"text": "x", "a": ${"[".repeat(300)}${"]".repeat(300)}}`,
      "a.jsonl",
    ],
    ["deeper than the limit of 256 levels", () => "[".repeat(100_000), "a.json"],
    ["deeper than the limit of 256 levels", () => `<rss><item>${"<a>".repeat(100_000)}`, "a.xml"],
    ["deeper than the limit of 256 levels", () => `<html>${"<div>".repeat(100_000)}`, "a.html"],
    ["longer than the limit of 10,000,000", () => "word ".repeat(2_100_000), "a.txt"],
  ])("a file is refused with the words: %s (%#)", async (cause, content, name) => {
    expect(await read(name, content())).toMatchObject({ articles: [], problems: [expect.stringContaining(cause)] });
  });
});

test("a folder is read at any depth and in order, without its clutter", async () => {
  const folder = scratchFolder();
  for (const name of ["b", "c_files", ".git"]) mkdirSync(`${folder}/${name}`);
  const files = {
    "a.txt": "One.",
    "b/story.txt.gz": gzipSync("Two."),
    "b/z.zip": zipSync({ "in/story.txt": Buffer.from("Three."), "__MACOSX/story.txt": Buffer.from("No.") }),
    "c.html": "<html><body><time datetime='2019-01-08'></time><p>Four.</p></body></html>",
    "c_files/script.js": "No.",
    ".git/HEAD": "No.",
    "logo.png": Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
  symlinkSync(folder, `${folder}/b/loop`);
  const { articles, problems, notices } = await readAll([folder]);
  expect(articles.map(({ text }) => text)).toEqual(["One.", "Two.", "Three.", "Four."]);
  expect({ problems, notices }).toEqual({ problems: [], notices: ["is not text, and is passed over"] });
});

test("a zip archive is read like a folder, however it writes its paths", async () => {
  const zip = zipSync({
    "./a.txt": Buffer.from("One."),
    "saved/c.html": Buffer.from("<html><body><time datetime='2019-01-08'></time><p>Two.</p></body></html>"),
    "saved/c_files/script.js": Buffer.from("No."),
    "other/c_files/d.txt": Buffer.from("Three."),
  });
  const { articles } = await read("news.zip", Buffer.from(zip));
  expect(articles.map(({ text }) => text)).toEqual(["One.", "Three.", "Two."]);
});

test("a file that cannot be read does not cost the next", async () => {
  const { articles, problems } = await readAll([`${scratchFolder()}/absent`, scratchFile("story.txt", "Good.")]);
  expect(problems).toEqual(["cannot be read: no such file or directory"]);
  expect(articles).toEqual([{ text: "Good." }]);
});

test.each([
  ["a.jsonl", '```jsonl\n// exported today\n{"text": "One.", "language": "fr."}\n```\n'],
  ["a.json", '// exported [today]\n```json\n[{"text": "One.", "language": "fr"}]\n```\n'],
  ["a.csv", "```csv\ntext,language\nOne.,fr\n```\n"],
])("fences and comments around %s are no records", async (name, content) => {
  expect(await read(name, content)).toEqual(only({ text: "One.", language: "fr" }));
});

test("accents that were garbled before get a note", async () => {
  expect((await read("a.txt", "HervÃ© spoke.")).notices).toEqual([expect.stringContaining("garbled")]);
});

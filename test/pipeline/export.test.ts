import { defaultModel, Model } from "@opensanctions/followthemoney";
import { parse } from "csv-parse/sync";
import { parquetReadObjects } from "hyparquet";
import { describe, expect, test } from "vitest";
import { decide, exportTable, ingest } from "../../src/pipeline/index.ts";
import { ARTICLES } from "../api/articles.ts";
import { read } from "../formats/reading.ts";
import { freshDatabase } from "../support/index.ts";
import { exported, rowsOf, TABLES } from "./exports.ts";

const FORMULA = {
  id: "x",
  language: "en",
  title: '=HYPERLINK("https://example.org")',
  source: "@desk",
  text: "-2; it\nrained",
};
const database = await freshDatabase();
await ingest(database, [...ARTICLES, FORMULA]);

const column = async (table, name, filter) => (await rowsOf(database, table, filter)).map((row) => row[name]);
const parquetRows = (bytes) => parquetReadObjects({ file: new Uint8Array(bytes).buffer });

test.each(["jsonl", "csv"])("articles in %s are read back as they came", async (format) => {
  const { articles, problems } = await read("export", await exported(database, "articles", format));
  expect({ articles, problems }).toEqual({ articles: [...ARTICLES, FORMULA], problems: [] });
});

test("CSV is marked as UTF-8, and no cell starts like a formula", async () => {
  const csv = (await exported(database, "articles", "csv")).toString();
  expect(csv).toMatch(/^\ufeffid,date,language,source,url,title,text\r\n/);
  expect(parse(csv, { columns: true, bom: true }).at(-1)).toMatchObject({
    title: `'${FORMULA.title}`,
    source: "'@desk",
    text: `'${FORMULA.text}`,
  });
});

test.each(TABLES)("%s are the same in Parquet, with types", async (table) => {
  const plain = (value) =>
    typeof value === "bigint"
      ? Number(value)
      : value instanceof Date
        ? value.toISOString().slice(0, 10)
        : Array.isArray(value)
          ? value.map(plain)
          : (value ?? null);
  const rows = await parquetRows(await exported(database, table, "parquet"));
  expect(
    rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, plain(value)]))),
  ).toEqual(await rowsOf(database, table));
  expect(rows[0].date ?? rows[0].first_seen).toBeInstanceOf(Date);
  expect(await parquetRows(await exported(database, table, "parquet", { sources: ["none"] }))).toEqual([]);
});

test("a mention comes with its sentence, counted as JavaScript counts", async () => {
  const rows = await rowsOf(database, "mentions", { from: "2004-02-20", to: "2004-02-20", language: "fr" });
  expect(rows).toMatchObject([
    { part: "TITLE", article_id: "b2", person: "Karen Holbek", sentence: "Karen Holbek ouvre un pont" },
    { part: "TEXT", occupations: ["maire d'Odense"], sentence: "Mme Karen Holbek, maire d'Odense, a ouvert le pont." },
  ]);
});

describe("filters", () => {
  const role = "ministre danois des Finances";

  test.each([
    ["tenures", "person", { role }, ["Henrik Solvang", "Karen Holbek", "Peter Ravnsted"]],
    ["tenures", "person", { role, from: "2005-01-01", to: "2005-12-31" }, ["Karen Holbek"]],
    ["tenures", "occupation", { person: "Thomas Holbek", language: "fr" }, ["cardiologue"]],
    ["people", "name", { person: "Holbek" }, ["Karen Holbek", "Thomas Holbek"]],
    ["people", "name", { role: "judge" }, ["Claire Vasselot"]],
    ["people", "name", { sources: ["La Gazette"], to: "2003-01-01" }, ["Peter Ravnsted"]],
    ["articles", "id", { person: "Ravnsted" }, ["a1", "a2"]],
    ["articles", "id", { role, from: "2008-01-01" }, ["c1", "c2"]],
    ["mentions", "article_id", { person: "Ravnsted", sources: ["The Courier"] }, ["a1"]],
  ])("%s by %s with %j", async (table, name, filter, expected) => {
    expect((await column(table, name, filter)).sort()).toEqual(expected);
  });

  test("a person may be given by id", async () => {
    const [id] = await column("people", "id", { person: "Thomas Holbek" });
    expect(await column("articles", "id", { person: String(id) })).toEqual(["d1"]);
  });

  test.each([
    [{ role: "the weather" }, "names no role"],
    [{ person: "Zzyzx" }, "Nobody in the base"],
    [{ from: "2005" }, "is not a day"],
    [{ from: "2005-01-01", to: "2004-01-01" }, "is after"],
    [{ language: "de" }, "The language is one of en, fr"],
    [{ format: "ftm" }, "for tenures only"],
  ])("%j is refused before anything is written", async (request, message) => {
    await expect(exportTable(database, { table: "people", format: "csv", ...request })).rejects.toThrow(message);
  });
});

test("tenures are valid FollowTheMoney entities, each given once", async () => {
  const model = new Model(defaultModel);
  const data = await rowsOf(database, "tenures", {}, "ftm");
  const entities = new Map(data.map((datum) => [datum.id, model.getEntity(datum)]));
  expect(entities.size).toBe(data.length);
  for (const { id, properties } of data) {
    const entity = entities.get(id);
    for (const name of entity.schema.required) expect(entity.getProperty(name)).toHaveLength(1);
    for (const [name, values] of Object.entries(properties)) {
      const property = entity.schema.getProperty(name);
      for (const value of values) {
        if (property.type.name === "entity") expect(entities.get(value).schema.isA(property.getRange())).toBe(true);
        if (property.type.name === "date") expect(value).toMatch(/^\d{4}(-\d\d){0,2}$/);
        if (property.type.values.size > 0) expect(property.type.values.has(value)).toBe(true);
      }
    }
  }
  const nameOf = ([id]) => entities.get(id).getFirst("name");
  const occupancies = data
    .filter(({ schema }) => schema === "Occupancy")
    .map(({ properties }) => ({ ...properties, holder: nameOf(properties.holder), post: nameOf(properties.post) }));
  expect(occupancies).toHaveLength((await rowsOf(database, "tenures")).length);
  expect(occupancies).toContainEqual({
    holder: "Karen Holbek",
    post: expect.stringMatching(/finance/i),
    startDate: ["2003-11"],
    date: ["2005-03-01"],
    status: ["ended"],
  });
});

test("an export sees one moment, and a suppressed person is in none after", async () => {
  const own = await freshDatabase();
  const filler = Array.from({ length: 600 }, (_, id) => ({ id: String(id), language: "en", text: "It rained." }));
  await ingest(own, [...filler, ...ARTICLES]);
  const before = await exported(own, "articles", "jsonl");
  let during = "";
  for await (const piece of (await exportTable(own, { table: "articles", format: "jsonl" })).pieces) {
    if (during === "") await ingest(own, [{ ...ARTICLES[0], text: "Changed." }, FORMULA]);
    during += piece;
  }
  expect(during).toBe(before.toString());

  const [{ id }] = await rowsOf(own, "people", { person: "Solvang" });
  await decide(own, { kind: "SUPPRESS", person: id });
  for (const table of TABLES.slice(1)) expect((await exported(own, table, "csv")).toString()).not.toContain("Solvang");
});

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkGrammars } from "../../src/extract/index.ts";
import { languages, listIn, parseForms, readTable } from "../../src/grammar/index.ts";

const TABLES = ["role", "field", "body", "org", "place", "country"];
const rowsOf = (table) => readTable(`vocabulary/${table}`);

test("the examples of every grammar file hold", () => {
  expect(checkGrammars().problems).toEqual([]);
});

test("every grammar file carries examples", () => {
  const files = readdirSync("grammars", { recursive: true }).filter((file) => file.endsWith(".graph"));
  expect(files.length).toBeGreaterThan(0);
  expect(files.filter((file) => !/^> .* ==> /m.test(readFileSync(`grammars/${file}`, "utf8")))).toEqual([]);
});

test("ids are unique, and every implied feature is a row", () => {
  const ids = TABLES.flatMap((table) => rowsOf(table).map(({ cells }) => `${table}:${cells.id}`));
  const known = new Set(ids);
  expect(ids.length).toBe(known.size);
  const implied = [...TABLES, "post"].flatMap(rowsOf).flatMap(({ cells }) => listIn(cells.implies ?? cells.features));
  expect(implied.filter((feature) => TABLES.includes(feature.split(":")[0]) && !known.has(feature))).toEqual([]);
});

test("every role can be written in every language", () => {
  const unwritable = rowsOf("role").filter(({ cells }) =>
    languages().some((language) => parseForms(cells[language]).every((form) => form.readOnly)),
  );
  expect(unwritable.map(({ cells }) => cells.id)).toEqual([]);
});

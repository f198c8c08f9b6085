import { PassThrough, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { decide, ingest, undo } from "../../src/pipeline/index.ts";
import { queueIngest } from "../../src/pipeline/queue/index.ts";
import { migrate, shippedMigrations } from "../../src/store/connection/migrate.ts";
import { dumpBase, peopleById, restoreBase } from "../../src/store/index.ts";
import { ARTICLES } from "../api/articles.ts";
import { exported, rowsOf, TABLES } from "../pipeline/exports.ts";
import { freshDatabase } from "../support/index.ts";

async function backupOf(database) {
  const stream = new PassThrough();
  return (await Promise.all([buffer(stream), dumpBase(database, stream)]))[0];
}
const restore = (database, bytes, options?) => restoreBase(database, Readable.from([bytes]), options);
const tablesOf = (database) => Promise.all(TABLES.map(async (table) => String(await exported(database, table, "csv"))));

const original = await freshDatabase();
// Out of order and in two batches, so that a new reading would give other ids.
await ingest(original, [
  ...ARTICLES.slice(8),
  { id: "odd", language: "en", text: "It\n\\.\nrained\t\\N. ".repeat(9000) },
]);
await ingest(original, ARTICLES.slice(0, 8));
const idOf = async (person) => (await rowsOf(original, "people", { person }))[0].id;
const [merged, survivor] = [await idOf("Thomas Holbek"), await idOf("Ravnsted")];
await decide(original, { kind: "MERGE", person: merged, into: survivor });
const removal = await decide(original, { kind: "REMOVE_ARTICLE", article: 1 });
const backup = await backupOf(original);
const tables = await tablesOf(original);

test("a restored base has the same tables and ids, and goes on as the first would", async () => {
  const copy = await freshDatabase();
  await restore(copy, backup);
  expect(await tablesOf(copy)).toEqual(tables);
  expect(await peopleById(copy, [merged])).toMatchObject([{ id: survivor }]);
  expect(gunzipSync(await backupOf(copy)).equals(gunzipSync(backup))).toBe(true);

  for (const database of [original, copy]) {
    await undo(database, removal.decision);
    await ingest(database, [
      { date: "2012-01-01", language: "en", text: "Danish finance minister Mara Velt met Karen Holbek." },
    ]);
  }
  expect(await tablesOf(copy)).toEqual(await tablesOf(original));
  expect(await tablesOf(copy)).not.toEqual(tables);
});

const used = await freshDatabase();
await ingest(used, ARTICLES.slice(0, 1));
const usedTables = await tablesOf(used);
const rewritten = (from, to) => gzipSync(gunzipSync(backup).toString().replace(from, to));

test.each([
  ["not a backup", Buffer.from("hello")],
  ["not a backup", gzipSync('{"text": "hello"}\n')],
  ["cut short", backup.subarray(0, backup.length / 2)],
  ["cut short", backup.subarray(0, -4)],
  ["cut short", gzipSync(gunzipSync(backup).subarray(0, -3))],
  ["a newer Cursus", rewritten('"migrations":[', '"migrations":["9999_later",')],
  ["not those of any release", rewritten('"external_id"', '"outer_id"')],
])("a bad file is refused with the words %s, and changes nothing (%#)", async (message, bytes) => {
  await expect(restore(used, bytes, { replace: true })).rejects.toThrow(message);
  expect(await tablesOf(used)).toEqual(usedTables);
});

test("articles that wait in the queue are not overwritten unasked", async () => {
  const waiting = await freshDatabase();
  await queueIngest(waiting, ARTICLES.slice(0, 1));
  await expect(restore(waiting, backup)).rejects.toThrow("the base is not empty");
});

test("a base in use is overwritten only on request", async () => {
  await expect(restore(used, backup)).rejects.toThrow("the base is not empty");
  expect(await tablesOf(used)).toEqual(usedTables);
  await restore(used, backup, { replace: true });
  expect(await tablesOf(used)).toEqual(tables);
});

test("a later version restores it as it would upgrade the base, all or nothing", async () => {
  const sql = `
    ALTER TABLE decision RENAME summary TO gist;
    CREATE TYPE length AS ENUM ('SHORT', 'LONG');
    ALTER TABLE article ADD length length;
    UPDATE article SET length = CASE WHEN length(text) > 9000 THEN 'LONG' ELSE 'SHORT' END::length;
    ALTER TABLE article ALTER length SET NOT NULL;`;
  const migrations = [...shippedMigrations(), { name: "9999_later", sql }];
  const later = await freshDatabase();
  const client = await later.pool.connect();
  await migrate(client, migrations).finally(() => client.release());
  await later.pool.query("CREATE VIEW long AS SELECT external_id FROM article WHERE length = 'LONG'");
  const rows = async (query) => (await later.pool.query(query)).rows;

  await expect(restore(later, backup.subarray(0, -4), { migrations })).rejects.toThrow("cut short");
  await restore(later, backup, { migrations });
  expect(await tablesOf(later)).toEqual(tables);
  expect(await rows("TABLE long")).toEqual([{ external_id: "odd" }]);
  expect(await rows("SELECT gist FROM decision")).toHaveLength(2);
  expect(await rows("SELECT nextval('decision_id_seq')::int AS id")).toEqual([{ id: 3 }]);
  expect(await rows("SELECT nspname FROM pg_namespace WHERE nspname LIKE 'cursus%'")).toEqual([]);
});

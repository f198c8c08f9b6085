import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openDatabase } from "../../src/store/index.ts";
import { afterFile } from "../support/cleanup.ts";
import { scratchFolder } from "../support/folders.ts";
import { freshDatabase } from "../support/index.ts";
import { startCursus } from "../support/processes.ts";
import {
  cleanTables,
  crashPostgres,
  DEMO,
  embeddedUrl,
  eventually,
  fileOf,
  hasStopped,
  holdWriting,
  ingested,
  LAST,
  rowsAt,
  tablesAt,
} from "./rig.ts";

// Long enough, and quick enough to read, to put the two halves of the demo in different batches.
const FILLERS = Array.from({ length: 60 }, (_, at) => ({
  language: "en",
  text: `${at} it rained.${" ".repeat(50_000)}`,
}));
const ARTICLES = [...DEMO.slice(0, 70), ...FILLERS, ...DEMO.slice(70), LAST];
const file = fileOf(ARTICLES);
const clean = await cleanTables(file);
const countAt = async (url) => (await rowsAt(url, "SELECT count(*)::int FROM article"))[0].count;

test.each(["SIGKILL", "SIGINT"])(
  "after %s in mid-write, the batches before are kept and a rerun ends as a clean run",
  async (signal) => {
    const { url } = await freshDatabase();
    const hold = await holdWriting(url);
    const { child, ended } = startCursus(["ingest", file], { DATABASE_URL: url });
    await hold.reached();
    const kept = await countAt(url);
    expect(kept).toBeGreaterThan(0);
    child.kill(signal);
    expect((await ended).status).not.toBe(0);
    await hold.release();

    expect(await ingested(file, { DATABASE_URL: url })).toContain(
      `${ARTICLES.length - kept} added, 0 replaced, ${kept} unchanged`,
    );
    expect(await tablesAt(url)).toEqual(clean);
  },
);

test("after kill -9 of Postgres in mid-write, the ingest says so, and a rerun ends as a clean run", async () => {
  const dataDir = scratchFolder();
  const env = { CURSUS_DATA_DIR: dataDir };
  const database = await openDatabase({ dataDir });
  afterFile(database.close);
  const hold = await holdWriting(await embeddedUrl(dataDir));
  const { ended } = startCursus(["ingest", file], env);
  await hold.reached();
  const kept = await countAt(await embeddedUrl(dataDir));
  expect(kept).toBeGreaterThan(0);
  await crashPostgres(dataDir);
  expect(await ended).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^error: the database went away.*\n$/),
  });

  expect(await ingested(file, env)).toContain(`${ARTICLES.length - kept} added, 0 replaced, ${kept} unchanged`);
  expect(await tablesAt(await embeddedUrl(dataDir))).toEqual(clean);
  await database.close();
  await hasStopped(dataDir);
});

test("two first starts at once, after one that Ctrl-C cut short, make one base as a clean run would", async () => {
  const dataDir = scratchFolder();
  const env = { CURSUS_DATA_DIR: dataDir };
  const first = startCursus(["ingest", file], env);
  await eventually(() => expect(readdirSync(dataDir)).not.toEqual([]));
  first.child.kill("SIGINT");
  await first.ended;

  await Promise.all([ARTICLES.slice(0, 150), ARTICLES.slice(50)].map((part) => ingested(fileOf(part), env)));
  await hasStopped(dataDir);
  const database = await openDatabase({ dataDir });
  afterFile(database.close);
  expect(await tablesAt(await embeddedUrl(dataDir))).toEqual(clean);
});

test("Ctrl-C during a backup leaves no part of a file", async () => {
  const { url, pool } = await freshDatabase();
  const folder = scratchFolder();
  const locker = await pool.connect();
  afterFile(() => locker.release(true));
  await locker.query("BEGIN; LOCK TABLE tenure");
  const { child, ended } = startCursus(["backup", join(folder, "base.gz")], { DATABASE_URL: url });
  await eventually(() => expect(readdirSync(folder)).toHaveLength(1));
  child.kill("SIGINT");
  await ended;
  expect([child.signalCode, readdirSync(folder)]).toEqual(["SIGINT", []]);
});

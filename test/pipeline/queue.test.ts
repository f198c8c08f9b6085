import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { ingest } from "../../src/pipeline/index.ts";
import { queueIngest } from "../../src/pipeline/queue/index.ts";
import { ingestBatch } from "../../src/pipeline/queue/ingest-batch.ts";
import { grammarStatus, queueStatus } from "../../src/store/index.ts";
import { changeOwnFiles } from "../../src/workbench/index.ts";
import { scratchFolder } from "../support/folders.ts";
import { freshDatabase } from "../support/index.ts";
import { runCursus, startCursus } from "../support/processes.ts";
import { column, tablesOf } from "./tables.ts";

const DEMO = readFileSync("seeds/demo.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const story = (id, text) => ({ id, language: "en", date: "2020-01-06", text });
const FIRST = story("wire-1", "Ivo Renk, the mayor of Blois, shut the port.");
const CORRECTED = story("wire-1", "Mara Velt, the mayor of Blois, shut the port.");

const HELD_UP = `SELECT pid FROM pg_locks JOIN pg_database ON oid = database
  WHERE datname = current_database() AND relation = 'mention'::regclass AND NOT granted`;
const WAITING = `SELECT DISTINCT pid FROM pg_locks JOIN pg_database ON oid = database
  WHERE datname = current_database() AND NOT granted`;

const until = (condition) => vi.waitUntil(condition, { timeout: 100_000, interval: 50 });
const lines = (articles) => articles.map((article) => `${JSON.stringify(article)}\n`).join("");
const batchesOf = (base) => column(base, "SELECT DISTINCT batch::int FROM queued_article ORDER BY 1");

/** Waits until a worker stands before the locked table, and tells what it said if it has ended instead. */
async function heldUp(base, { child, ended }) {
  await until(async () => child.exitCode !== null || (await column(base, HELD_UP)).length > 0);
  if (child.exitCode !== null) throw new Error(`The worker ended: ${JSON.stringify(await ended)}`);
}

async function plainTables(articles, ownFiles = []) {
  const base = await freshDatabase();
  if (ownFiles.length > 0) await changeOwnFiles(base, ownFiles);
  await ingest(base, articles);
  return await tablesOf(base);
}

test("three workers, one killed in the middle of a batch, end with the tables of one plain ingest", async () => {
  const articles = [FIRST, ...DEMO, CORRECTED];
  const base = await freshDatabase();
  const work = () => startCursus(["worker", "--until-empty"], { DATABASE_URL: base.url });
  await queueIngest(base, articles, { batchSize: 20 });

  // The first worker is stopped with its articles written and their mentions not.
  const obstacle = await base.pool.connect();
  await obstacle.query("BEGIN; LOCK mention IN SHARE MODE");
  const victim = work();
  await heldUp(base, victim);
  const others = [work(), work()];
  await until(async () => (await column(base, WAITING)).length === 3);
  victim.child.kill("SIGKILL");
  await victim.ended;
  await obstacle.query("ROLLBACK");
  obstacle.release();

  const endings = await Promise.all(others.map(({ ended }) => ended));
  expect(endings.map(({ status }) => status)).toEqual([0, 0]);
  expect(endings.map(({ stderr }) => stderr).join("")).toContain("Batch 1 has lost its worker.");
  for (const { stdout } of endings) expect(stdout).toMatch(/Batch \d+: \d+ added/);
  expect(await queueStatus(base)).toEqual({ waiting: 0, running: 0, articles: 0, setAside: [] });
  expect(await tablesOf(base)).toEqual(await plainTables(articles));
});

test("a worker that is cut off from the database in the middle of a batch does it again once it is back", async () => {
  const [base, other] = [await freshDatabase(), await freshDatabase()];
  const name = new URL(base.url).pathname.slice(1);
  await queueIngest(base, [FIRST]);
  const obstacle = await base.pool.connect();
  await obstacle.query("BEGIN; LOCK mention IN SHARE MODE");
  const { child, ended } = startCursus(["worker", "--until-empty"], { DATABASE_URL: base.url });
  await heldUp(base, { child, ended });

  await other.pool.query(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  const failed = once(child.stderr, "data");
  await other.pool.query("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1 AND pid <> $2", [
    name,
    obstacle.processID,
  ]);
  await failed;
  obstacle.release(true);
  // Long enough for the worker to be refused when it tries to record the failure.
  await sleep(1500);
  await other.pool.query(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect(await ended).toMatchObject({ status: 0, stdout: expect.stringContaining("Batch 1: 1 added") });
});

test("the last version of an article stays, in whatever order and however often its batches are done", async () => {
  const base = await freshDatabase();
  for (const [versions, order] of [
    [
      [FIRST, CORRECTED],
      [1, 0, 0, 1],
    ],
    [
      [CORRECTED, FIRST],
      [0, 1, 0],
    ],
    // The last is the one that the base already holds.
    [
      [CORRECTED, FIRST],
      [1, 0],
    ],
  ]) {
    await queueIngest(base, versions, { batchSize: 1 });
    const batches = await batchesOf(base);
    for (const at of order) await ingestBatch(base, { batch: batches[at] });
    expect(await column(base, "SELECT text FROM article")).toEqual([versions[1].text]);
    expect(await batchesOf(base)).toEqual([]);
  }
});

test("a batch that always fails is set aside and reported, and can be retried or dropped", async () => {
  const base = await freshDatabase();
  const cursus = (...args) => runCursus(args, { DATABASE_URL: base.url });
  const ids = () => column(base, "SELECT external_id FROM article ORDER BY 1");
  await base.pool.query("ALTER TABLE article ADD CONSTRAINT no_drafts CHECK (external_id <> 'draft')");
  const unreadable = { ...story("german", "Der Minister sprach."), language: "de" };
  const articles = [story("draft", "A draft."), story("b", "Its neighbour."), unreadable, story("c", "News."), FIRST];
  await queueIngest(base, articles, { batchSize: 2 });

  const worker = startCursus(["worker"], { DATABASE_URL: base.url });
  await until(async () => {
    // Skips the pauses between attempts.
    await base.pool.query("UPDATE cursus_queue._private_jobs SET run_at = now() WHERE locked_at IS NULL");
    return (await queueStatus(base)).setAside.length === 2;
  });
  expect(await ids()).toEqual(["c", "wire-1"]);
  const [report, ending] = await Promise.all([cursus("queue"), cursus("worker", "--until-empty")]);
  expect(report.stdout).toMatch(/^0 batches waiting, 0 running, 2 set aside; 3 articles to store.\n/);
  expect(report.stdout).toMatch(/\n1 +ingest +2 .*no_drafts.*\n2 +ingest +1 +cannot read german: /);
  expect(ending).toMatchObject({ status: 1, stderr: "error: 2 batches are set aside: see `cursus queue`\n" });

  await base.pool.query("ALTER TABLE article DROP CONSTRAINT no_drafts");
  const [retried, dropped, refused] = await Promise.all([
    cursus("queue", "retry", "1"),
    cursus("queue", "drop", "2"),
    cursus("queue", "drop", "9"),
  ]);
  expect(retried.stdout).toBe("1 batch back in the queue.\n");
  expect(JSON.parse(dropped.stdout)).toEqual(unreadable);
  expect(refused).toMatchObject({ status: 1, stderr: "error: no batch 9 is set aside: see `cursus queue`\n" });
  await until(async () => (await ids()).length === 4);

  worker.child.kill("SIGTERM");
  const { status, stderr } = await worker.ended;
  expect(status).toBe(0);
  expect(stderr).toMatch(/Batch 1 failed, 4 attempts left: .*no_drafts.*Batch 1 is set aside: /s);
  expect(await queueStatus(base)).toEqual({ waiting: 0, running: 0, articles: 0, setAside: [] });
});

test("a backup carries the queue, and a running worker reindexes with grammars added since it started", async () => {
  const articles = [...DEMO.slice(0, 10), story("port", "Ivo Renk, the harbourmaster of Blois, shut the port.")];
  const role = {
    path: "vocabulary/role/beat.tsv",
    text: "id\tsector\ten\nharbourmaster\tadministration\tharbourmaster\n",
  };
  const [first, base] = [await freshDatabase(), await freshDatabase()];
  const backup = join(scratchFolder(), "base.backup");
  const queued = await runCursus(["ingest", "--queue"], { DATABASE_URL: first.url }, lines(articles));
  expect(queued.stdout).toMatch(/^11 articles in .*: 1 batch queued for `cursus worker`.\n$/);
  await runCursus(["backup", backup], { DATABASE_URL: first.url });
  const env = { DATABASE_URL: base.url };
  await runCursus(["restore", backup], env);
  expect(await queueStatus(base)).toMatchObject({ waiting: 1, articles: 11 });

  const worker = startCursus(["worker"], env);
  await until(async () => (await queueStatus(base)).articles === 0);
  const before = await tablesOf(base);
  await changeOwnFiles(base, [role]);
  expect((await runCursus(["reindex", "--queue"], env)).stdout).toBe("1 batch queued for `cursus worker`.\n");
  await until(async () => (await grammarStatus(base)).outdatedArticleCount === 0);
  worker.child.kill();
  expect((await worker.ended).stdout).toMatch(/0 added, 1 replaced/);
  const after = await tablesOf(base);
  expect(after.tenure).not.toEqual(before.tenure);
  expect(after).toEqual(await plainTables(articles, [role]));
});

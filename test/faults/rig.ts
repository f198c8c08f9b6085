import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { connect } from "../../src/store/connection/connect.ts";
import { urlOf } from "../../src/store/connection/embedded/cluster.ts";
import { findPostmaster } from "../../src/store/connection/embedded/postmaster.ts";
import { tablesOf } from "../pipeline/tables.ts";
import { afterFile } from "../support/cleanup.ts";
import { scratchFile } from "../support/folders.ts";
import { emptyDatabaseUrl } from "../support/index.ts";
import { runCursus, startCursus } from "../support/processes.ts";

export const eventually = (check) => vi.waitFor(check, { timeout: 100_000, interval: 50 });

export const DEMO = readFileSync("seeds/demo.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
/** Its writing can be held up: see `holdWriting`. */
export const LAST = { id: "last", date: "2020-01-08", language: "en", text: "Prime Minister Mara Velt spoke." };

export const fileOf = (articles) => scratchFile("news.jsonl", articles.map((one) => JSON.stringify(one)).join("\n"));

export async function ingested(file, env) {
  const { status, stdout, stderr } = await runCursus(["ingest", file], env);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

async function using(url, work) {
  const client = await connect(url);
  return await work(client).finally(() => client.end());
}

export const rowsAt = (url, sql) => using(url, async (client) => (await client.query(sql)).rows);
export const tablesAt = (url) => using(url, (pool) => tablesOf({ pool }));

export async function cleanTables(file) {
  const url = await emptyDatabaseUrl();
  await ingested(file, { DATABASE_URL: url });
  return await tablesAt(url);
}

/** Stops whoever stores `LAST` in the middle of that transaction, with articles and mentions written. */
export async function holdWriting(url) {
  const client = await connect(url);
  afterFile(() => client.end());
  await client.query(`
    SELECT pg_advisory_lock(42);
    CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      PERFORM pg_advisory_xact_lock_shared(42) FROM article WHERE external_id = '${LAST.id}';
      RETURN NULL;
    END $$;
    CREATE TRIGGER hold AFTER INSERT ON mention EXECUTE FUNCTION hold()`);
  const waiting = `SELECT FROM pg_locks JOIN pg_database d ON d.oid = database
    WHERE datname = current_database() AND locktype = 'advisory' AND objid = 42 AND NOT granted`;
  return {
    reached: () => eventually(async () => expect((await client.query(waiting)).rowCount).toBe(1)),
    release: () => client.end(),
  };
}

export function embeddedUrl(dataDir) {
  const home = join(dataDir, "postgres");
  return eventually(() => {
    const postmaster = findPostmaster(home);
    expect(postmaster?.ready).toBe(true);
    return urlOf(home, postmaster.port);
  });
}

export const hasStopped = (dataDir) =>
  eventually(() => expect(existsSync(join(dataDir, "postgres/data/postmaster.pid"))).toBe(false));

/** `kill -9` of all the processes of a server that the test started. */
export async function crashPostgres(dataDir) {
  const others = "SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()";
  const children = await rowsAt(await embeddedUrl(dataDir), others);
  for (const { pid } of [findPostmaster(join(dataDir, "postgres")), ...children]) {
    try {
      process.kill(pid, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
  }
}

const TOKEN = "a-token-for-the-tests-of-faults";

export async function serve(env) {
  const running = startCursus(["serve", "--port", "0"], { ...env, CURSUS_WRITE_TOKEN: TOKEN });
  const [origin] = /http:\/\/[\d.:]+/.exec(await running.firstLine());
  const headers = { "content-type": "application/json", authorization: `Bearer ${TOKEN}` };
  const ask = async (query, variables?) =>
    (await fetch(`${origin}/graphql`, { method: "POST", headers, body: JSON.stringify({ query, variables }) })).json();
  const send = (articles) =>
    ask("mutation ($articles: [ArticleInput!]!) { ingestArticles(articles: $articles) { added } }", { articles });
  return { ...running, origin, ask, send };
}

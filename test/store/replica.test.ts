import { execFileSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { ingest } from "../../src/pipeline/index.ts";
import { connect } from "../../src/store/connection/connect.ts";
import { joinEmbeddedServer } from "../../src/store/connection/embedded/index.ts";
import { openDatabase, openReader } from "../../src/store/index.ts";
import { post, subscribe } from "../api/http.ts";
import { afterFile } from "../support/cleanup.ts";
import { scratchFolder } from "../support/folders.ts";
import { emptyDatabaseUrl, freshDatabase } from "../support/index.ts";
import { startCursus } from "../support/processes.ts";

const until = (condition) => vi.waitUntil(condition, { timeout: 100_000, interval: 50 });

/** The copy of a stopped cluster, told to follow the original, is a streaming replica. It has no table yet. */
async function primaryAndReplica() {
  const [original, copy] = [scratchFolder(), scratchFolder()];
  await (await joinEmbeddedServer(original)).leave();
  execFileSync("cp", ["-a", join(original, "postgres"), copy]);
  const primary = await joinEmbeddedServer(original);
  afterFile(primary.leave);
  const data = join(copy, "postgres", "data");
  writeFileSync(join(data, "standby.signal"), "");
  appendFileSync(join(data, "postgresql.auto.conf"), `primary_conninfo = '${primary.url}'\n`);
  const replica = await joinEmbeddedServer(copy);
  afterFile(replica.leave);
  return { primary, replica };
}

test("a server answers queries from a streaming replica, and mutations from the primary", async () => {
  const { primary, replica } = await primaryAndReplica();
  const env = {
    DATABASE_URL: primary.url,
    DATABASE_READ_URL: replica.url,
    CURSUS_WRITE_TOKEN: "a-token-that-is-long-enough-to-use",
  };
  const [origin] = /http:..[^/]+/.exec(await startCursus(["serve", "--port", "0"], env).firstLine());
  const editor = { authorization: `Bearer ${env.CURSUS_WRITE_TOKEN}` };
  async function ask(query, headers = {}) {
    const reply = await post(origin, query, headers);
    expect(reply.errors).toBeUndefined();
    return reply.data;
  }
  const who = async () => (await ask('{ whoIs(name: "Renk") { id name } }')).whoIs[0];

  const { events } = await subscribe(origin, 'subscription { newHolders(role: "mayor") { __typename } }');
  const database = await openDatabase({ url: primary.url });
  await ingest(database, [
    { language: "en", date: "2020-01-06", text: "Ivo Renk, the mayor of Blois, shut the port." },
  ]);
  await database.close();
  const { id } = await until(who);
  await until(() => events.length > 0);

  const standby = await connect(replica.url);
  afterFile(() => standby.end());
  const shown = async (sql) => Object.values((await standby.query(sql)).rows[0])[0];
  expect(await shown("SELECT status FROM pg_stat_wal_receiver")).toBe("streaming");
  await standby.query("SELECT pg_wal_replay_pause()");
  await until(async () => (await shown("SELECT pg_get_wal_replay_pause_state()")) === "paused");
  const renamed = await ask(
    `mutation { renamePerson(personId: ${id}, name: "Ivo T. Renk") { person { name } } }`,
    editor,
  );
  expect(renamed.renamePerson.person.name).toBe("Ivo T. Renk");
  expect((await who()).name).toBe("Ivo Renk");
  await standby.query("SELECT pg_wal_replay_resume()");
  await until(async () => (await who()).name === "Ivo T. Renk");

  await primary.leave();
  expect((await who()).name).toBe("Ivo T. Renk");
});

test("a reader only reads, within its time limit, and replaces the connections that it loses", async () => {
  const base = await freshDatabase();
  const reader = await openReader(base, { statementMs: 1500 });
  afterFile(reader.close);
  const works = () => reader.pool.query("SELECT FROM person").catch(() => false);
  await until(works);
  await expect(reader.pool.query("DELETE FROM person")).rejects.toThrow("read-only");
  await expect(reader.pool.query("SELECT pg_sleep(60)")).rejects.toThrow("timeout");
  const { rows } = await until(() => reader.pool.query("SELECT pg_backend_pid() AS pid").catch(() => false));
  await base.pool.query("SELECT pg_terminate_backend($1, 60000)", [rows[0].pid]);
  await until(works);
});

test("a database that is no replica is refused, and not migrated", async () => {
  const url = await emptyDatabaseUrl();
  await expect(openReader(await freshDatabase(), { url })).rejects.toThrow("DATABASE_READ_URL lacks");
  const client = await connect(url);
  afterFile(() => client.end());
  expect((await client.query("SELECT FROM pg_tables WHERE schemaname = 'public'")).rowCount).toBe(0);
});

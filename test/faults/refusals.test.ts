import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { connect } from "../../src/store/connection/connect.ts";
import { openDatabase } from "../../src/store/index.ts";
import { afterFile } from "../support/cleanup.ts";
import { scratchFolder } from "../support/folders.ts";
import { freshDatabase } from "../support/index.ts";
import { runCursus } from "../support/processes.ts";
import { embeddedUrl, fileOf, LAST, rowsAt } from "./rig.ts";

test("a base from a newer version is refused by the commands that would write, untouched", async () => {
  const { url, pool } = await freshDatabase();
  await pool.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('', '', '9999_later', now())`,
  );
  // Any write would now give another error.
  await pool.query(`ALTER DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_read_only = on`);
  for (const args of [
    ["ingest", fileOf([LAST])],
    ["serve", "--port", "0"],
    ["restore", "--replace"],
  ]) {
    expect(await runCursus(args, { DATABASE_URL: url })).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^error: .*9999_later, from a newer version of Cursus.*\n$/),
    });
  }
});

const dataDir = scratchFolder();
await (await openDatabase({ dataDir })).close();

test("the data of another major version of Postgres is refused untouched, with the way out", async () => {
  const copy = scratchFolder();
  cpSync(dataDir, copy, { recursive: true });
  writeFileSync(join(copy, "postgres/data/PG_VERSION"), "99\n");
  const listing = () =>
    readdirSync(copy, { recursive: true }).map((path) => [path, statSync(join(copy, path)).ctimeMs]);
  const before = listing();
  await expect(openDatabase({ dataDir: copy })).rejects.toThrow(/of PostgreSQL 99.*cursus backup.*cursus restore/);
  expect(listing()).toEqual(before);
});

test("the embedded database lets in nobody who cannot read its owner's password", async () => {
  afterFile((await openDatabase({ dataDir })).close);
  const url = await embeddedUrl(dataDir);
  expect(await rowsAt(url, "SELECT DISTINCT auth_method FROM pg_hba_file_rules")).toEqual([
    { auth_method: "scram-sha-256" },
  ]);
  expect(await rowsAt(url, "SELECT rolname FROM pg_roles WHERE rolcanlogin")).toEqual([{ rolname: "cursus" }]);
  await expect(connect(url.replace(/cursus:\w+@/, "postgres:postgres@"))).rejects.toThrow(/authentication failed/);
  await expect(connect(url.replace(/:\w+@/, "@"))).rejects.toThrow(/password/);
  await expect(openDatabase({ url: url.replace(/:\w+@/, "@") })).rejects.toThrow("it asks for a password; give one");
  const { password } = new URL(url);
  expect(password).toMatch(/^[\da-f]{48}$/);
  expect(statSync(join(dataDir, "postgres/password")).mode & 0o077).toBe(0);
  for (const file of ["postgres.log", "postgres/data/postmaster.opts"]) {
    expect(readFileSync(join(dataDir, file), "utf8")).not.toContain(password);
  }
});

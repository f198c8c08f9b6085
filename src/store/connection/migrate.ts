import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import type pg from "pg";

export interface Migration {
  name: string;
  sql: string;
}

const FOLDER = new URL("../../../prisma/migrations/", import.meta.url);

/** The role may create nothing there, or another program has taken the name of a table or a type. */
const NOT_OURS = /^(42501|3F000|42P07|42710)$/;

// The lock and the table are those of Prisma Migrate, so that it and this runner can follow each other.
const LOCK = 72707369;
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;
const RECORD = `
  INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
  VALUES (gen_random_uuid(), $1, $2, clock_timestamp(), 1)`;

/** Applies the migrations that the base lacks, all or none. A base that is up to date is only read. */
export async function migrate(client: pg.ClientBase, migrations: Migration[] = shippedMigrations()): Promise<void> {
  if ((await pendingAmong(client, migrations)).length === 0) return;
  // Whatever the server's default, we must see what another process applied while we waited for the lock.
  await client.query("BEGIN ISOLATION LEVEL READ COMMITTED");
  try {
    await client.query("SELECT pg_advisory_xact_lock($1)", [LOCK]);
    await client.query(CREATE_HISTORY);
    for (const migration of await pendingAmong(client, migrations)) {
      await client.query(migration.sql);
      await client.query(RECORD, [checksumOf(migration), migration.name]);
    }
    await client.query("COMMIT");
  } catch (error) {
    await client.query("ROLLBACK").catch(() => {});
    const { code = "", message } = error as pg.DatabaseError;
    const advice = NOT_OURS.test(code) ? "; Cursus needs a database of its own, which its role owns" : "";
    throw new Error(`cannot migrate the database, which is left as it was: ${message}${advice}`, { cause: error });
  }
}

export function shippedMigrations(): Migration[] {
  return readdirSync(FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => ({ name, sql: readFileSync(new URL(`${name}/migration.sql`, FOLDER), "utf8") }));
}

export function checksumOf({ sql }: Migration): string {
  return createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex");
}

async function pendingAmong(client: pg.ClientBase, migrations: Migration[]): Promise<Migration[]> {
  const history = await client.query("SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (history.rowCount === 0) return migrations;
  const { rows: applied } = await client.query<{ name: string; checksum: string }>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new Error(
        `the database has the migration ${name}, from a newer version of Cursus or from another program: ` +
          "upgrade Cursus or use another database",
      );
    }
    if (checksumOf(known) !== checksum) {
      throw new Error(`the database was made with another text of the migration ${name}: use the version that made it`);
    }
  }
  return migrations.filter((migration) => !applied.some(({ name }) => name === migration.name));
}

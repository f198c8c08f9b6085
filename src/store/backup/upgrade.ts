import pg from "pg";
import type { Migration } from "../connection/migrate.ts";
import { type Contents, contentsOf, copyTarget } from "./contents.ts";
import { refill } from "./refill.ts";

const STAGE = "cursus_restore";

/**
 * Restores an earlier version's backup as that version's base would be upgraded. Its tables are made in a schema apart,
 * loaded and migrated, and their rows then moved over: the base's own tables stay, with any views and grants on them.
 */
export async function upgradeInto(
  client: pg.ClientBase,
  saved: Contents,
  migrations: Migration[],
  load: (target: Contents) => Promise<void>,
): Promise<void> {
  const here = await contentsOf(client);
  const [{ path }] = (await client.query("SELECT current_setting('search_path') AS path")).rows;
  const lookIn = (schemas: string): Promise<unknown> =>
    client.query("SELECT set_config('search_path', $1, true)", [schemas]);
  // A writer's planner is set for lookups by key, and a migration goes through whole tables.
  await client.query(
    `SET LOCAL enable_seqscan = on; SET LOCAL enable_hashjoin = on; SET LOCAL enable_mergejoin = on; CREATE SCHEMA ${STAGE}`,
  );
  await lookIn(`${STAGE}, ${path}`);
  for (const { name, sql } of migrations) if (saved.migrations.includes(name)) await client.query(sql);
  const made = await client.query("SELECT tablename FROM pg_tables WHERE schemaname = $1", [STAGE]);
  await load(
    await contentsOf(
      client,
      made.rows.map(({ tablename }) => tablename),
    ),
  );
  for (const { name, sql } of migrations) if (!saved.migrations.includes(name)) await client.query(sql);
  const { sequences } = await contentsOf(client);

  await lookIn(path);
  await refill(client, here, sequences, async (table) => {
    const name = pg.escapeIdentifier(table.name);
    const { rows } = await client.query(
      "SELECT attname, format_type(atttypid, atttypmod) AS type FROM pg_attribute WHERE attrelid = $1::regclass",
      [name],
    );
    // By way of text, since each schema has enums of its own.
    const values = table.columns.map(
      (column) => `${pg.escapeIdentifier(column)}::text::${rows.find(({ attname }) => attname === column).type}`,
    );
    await client.query(`INSERT INTO ${copyTarget(table)} SELECT ${values} FROM ${STAGE}.${name}`);
  });
  await client.query(`DROP SCHEMA ${STAGE} CASCADE`);
}

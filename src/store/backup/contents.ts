import { readFileSync } from "node:fs";
import pg from "pg";

/** What a base holds, as the first line of its backup says it. */
export interface Contents {
  /** The version of the file's layout. */
  cursusBackup: 1;
  migrations: string[];
  tables: { name: string; columns: string[] }[];
  /** The next id that each gives out. */
  sequences: Record<string, number>;
}

export const END_OF_TABLE = "\\.\n";

const PRISMA_SCHEMA = new URL("../../../prisma/schema.prisma", import.meta.url);

/** From the schema, so that no table added later is forgotten, and none of another program's is touched. */
function ownTables(): string[] {
  const models = readFileSync(PRISMA_SCHEMA, "utf8").matchAll(/^model (\w+) \{(.*?)^\}/gms);
  return [...models].map(([, name, body]) => /@@map\("(.+?)"\)/.exec(body)?.[1] ?? name);
}

export async function contentsOf(client: pg.ClientBase, tables = ownTables()): Promise<Contents> {
  const { rows } = await client.query<Pick<Contents, "migrations" | "tables"> & { sequences: string[] }>(
    `
    SELECT
      (SELECT json_agg(migration_name ORDER BY migration_name) FROM _prisma_migrations) AS migrations,
      (SELECT json_agg(json_build_object('name', relname, 'columns', ARRAY(
         SELECT attname FROM pg_attribute
         WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum
       )) ORDER BY relname)
       FROM pg_class c
       WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND relname = ANY($1)) AS tables,
      ARRAY(SELECT sequencename::text FROM pg_sequences
            WHERE schemaname = current_schema() AND regexp_replace(sequencename, '_id_seq$', '') = ANY($1)) AS sequences`,
    [tables],
  );
  const sequences: Contents["sequences"] = {};
  for (const name of rows[0].sequences.sort()) {
    const sql = `SELECT (last_value + is_called::int)::float8 AS next FROM ${pg.escapeIdentifier(name)}`;
    sequences[name] = (await client.query(sql)).rows[0].next;
  }
  return { cursusBackup: 1, ...rows[0], sequences };
}

export function copyTarget({ name, columns }: Contents["tables"][number]): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier)})`;
}

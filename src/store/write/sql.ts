import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { adoptOwnFiles, type Database } from "../connection/index.ts";

/** A connection inside `writing`. */
export type Writer = pg.ClientBase;

/** Column names and their values. An array is an SQL array; a JSON column takes `json(value)`. */
export type Row = Record<string, string | number | boolean | null | (string | number)[] | { toJSON(): unknown }>;

const WRITE_LOCK = 1998_1212;
const CHUNK_LENGTH = 1 << 16;

/** Runs `work` as one transaction and as the base's only writer. Readers are never held up. */
export async function writing<Result>(database: Database, work: (writer: Writer) => Promise<Result>): Promise<Result> {
  const client = await database.pool.connect();
  try {
    // Each statement must see what the writer before us committed. Compiling a plan takes longer than ours run.
    await client.query(
      `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL jit = off; SELECT pg_advisory_xact_lock(${WRITE_LOCK})`,
    );
    await adoptOwnFiles(database, { client });
    const result = await work(client);
    await client.query("COMMIT");
    client.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back, even in the middle of a COPY.
    client.release(true);
    throw error;
  }
}

/** Runs a statement whose `$1` is a list, unless the list is empty. */
export async function queryEach<Result extends pg.QueryResultRow>(
  writer: Pick<Writer, "query">,
  sql: string,
  list: Iterable<unknown>,
): Promise<Result[]> {
  const values = [...list];
  return values.length === 0 ? [] : (await writer.query<Result>(sql, [values])).rows;
}

export async function nextIds(writer: Writer, table: string, count: number): Promise<number[]> {
  if (count === 0) return [];
  const sql = `SELECT nextval('${table}_id_seq')::int AS id FROM generate_series(1, $1)`;
  return (await writer.query<{ id: number }>(sql, [count])).rows.map(({ id }) => id);
}

export function json(value: unknown): Row[string] {
  return { toJSON: () => value };
}

function literal(value: Exclude<Row[string], null>): string {
  if (!Array.isArray(value)) return typeof value === "object" ? JSON.stringify(value.toJSON()) : String(value);
  return `{${value.map((item) => (typeof item === "string" ? `"${item.replace(/["\\]/g, "\\$&")}"` : item))}}`;
}

function cell(value: Row[string]): string {
  if (value === null) return "\\N";
  if (typeof value === "number") return String(value);
  const text = literal(value);
  if (!/[\\\t\n\r]/.test(text)) return text;
  // Four plain searches are several times quicker than one pattern with a callback.
  return text.replaceAll("\\", "\\\\").replaceAll("\t", "\\t").replaceAll("\n", "\\n").replaceAll("\r", "\\r");
}

function* chunksOf(rows: Row[]): Generator<string> {
  let chunk = "";
  for (const row of rows) {
    chunk += `${Object.values(row).map(cell).join("\t")}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk) yield chunk;
}

/** Inserts rows that all have the same columns, in the same order. */
export async function copyRows(writer: Writer, table: string, rows: Row[]): Promise<void> {
  if (rows.length === 0) return;
  const copy = writer.query(copyFrom(`COPY ${table} (${Object.keys(rows[0])}) FROM STDIN`));
  await pipeline(Readable.from(chunksOf(rows)), copy);
}

/** Sets the other columns of the rows that `key` finds. */
export async function updateRows(writer: Writer, table: string, key: string, rows: Row[]): Promise<void> {
  if (rows.length === 0) return;
  const columns = Object.keys(rows[0]).filter((column) => column !== key);
  const of = (alias: string): string => `ROW(${columns.map((column) => `${alias}.${column}`)})`;
  await writer.query(
    `UPDATE ${table} SET (${columns}) = ${of("given")} FROM jsonb_populate_recordset(NULL::${table}, $1) given
     WHERE ${table}.${key} = ANY($2) AND ${table}.${key} = given.${key} AND ${of(table)} IS DISTINCT FROM ${of("given")}`,
    [JSON.stringify(rows), rows.map((row) => row[key])],
  );
}

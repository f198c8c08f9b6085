import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { adoptOwnFiles, type Database } from "../connection/index.ts";
import { cells, type Row } from "./cells.ts";

/** A connection inside `writing`. */
export type Writer = pg.ClientBase;

const WRITE_LOCK = 1998_1212;
/**
 * A change looks its rows up by key. Statistics lag behind a load, and would have the planner scan whole tables
 * for each batch; compiling a plan takes longer than these statements run.
 */
const PLANNING = ["jit", "enable_seqscan", "enable_hashjoin", "enable_mergejoin"]
  .map((setting) => `SET LOCAL ${setting} = off;`)
  .join(" ");
const CHUNK_LENGTH = 1 << 16;

/** Runs `work` as one transaction and as the base's only writer. Readers are never held up. */
export async function writing<Result>(database: Database, work: (writer: Writer) => Promise<Result>): Promise<Result> {
  const client = await database.pool.connect();
  try {
    // Each statement must see what the writer before us committed.
    await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${PLANNING} SELECT pg_advisory_xact_lock(${WRITE_LOCK})`);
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

function* chunksOf<Item>(items: Item[], lineOf: (item: Item) => string): Generator<string> {
  let chunk = "";
  for (const item of items) {
    chunk += `${lineOf(item)}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk) yield chunk;
}

/** Inserts a row for each item, given as `cells` of the `target`: a table and its columns. */
export async function copyLines<Item>(
  writer: Writer,
  target: string,
  items: Item[],
  lineOf: (item: Item) => string,
): Promise<void> {
  if (items.length === 0) return;
  await pipeline(Readable.from(chunksOf(items, lineOf)), writer.query(copyFrom(`COPY ${target} FROM STDIN`)));
}

/** Inserts rows that all have the same columns, in the same order. */
export async function copyRows(writer: Writer, table: string, rows: Row[]): Promise<void> {
  await copyLines(writer, `${table} (${Object.keys(rows[0] ?? {})})`, rows, (row) => cells(Object.values(row)));
}

function given(table: string, key: string[]): string {
  const same = key.map((column) => `${table}.${column} = given.${column}`).join(" AND ");
  return `json_populate_recordset(NULL::${table}, $1) given WHERE ${same}`;
}

/** Sets the other columns of the rows that the `key` columns find. */
export async function updateRows(writer: Writer, table: string, key: string[], rows: Row[]): Promise<void> {
  if (rows.length === 0) return;
  const columns = Object.keys(rows[0]).filter((column) => !key.includes(column));
  const changes = columns.map((column) => `${column} = given.${column}`);
  await writer.query(`UPDATE ${table} SET ${changes} FROM ${given(table, key)}`, [JSON.stringify(rows)]);
}

/** Deletes the rows that have these keys. */
export async function deleteRows(writer: Writer, table: string, keys: Row[]): Promise<void> {
  if (keys.length === 0) return;
  await writer.query(`DELETE FROM ${table} USING ${given(table, Object.keys(keys[0]))}`, [JSON.stringify(keys)]);
}

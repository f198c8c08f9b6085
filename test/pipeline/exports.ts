import { exportTable } from "../../src/pipeline/index.ts";

export const TABLES = ["articles", "people", "tenures", "mentions"];

export async function exported(database, table, format, filter = {}) {
  const pieces = [];
  for await (const piece of (await exportTable(database, { table, format, ...filter })).pieces)
    pieces.push(Buffer.from(piece));
  return Buffer.concat(pieces);
}

export async function rowsOf(database, table, filter = {}, format = "jsonl") {
  const lines = (await exported(database, table, format, filter)).toString().split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

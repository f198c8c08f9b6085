import { stringify } from "csv-stringify/sync";
import { guarded } from "../formulas.ts";
import type { Cell, Table } from "./table.ts";

function textOf(cell: Cell): string {
  if (typeof cell === "number" || typeof cell === "boolean") return String(cell);
  return guarded(Array.isArray(cell) ? cell.join(" | ") : (cell ?? ""));
}

/** Excel takes a file for UTF-8 only if it has a byte-order mark. Where it parts cells at semicolons, quoting holds. */
export async function* write({ columns, batches }: Table): AsyncIterable<string> {
  const names = Object.keys(columns);
  const lines = (rows: string[][]): string => stringify(rows, { record_delimiter: "\r\n", quoted_match: /[\n\r;\t]/ });
  yield `\ufeff${lines([names])}`;
  for await (const rows of batches) yield lines(rows.map((row) => names.map((name) => textOf(row[name]))));
}

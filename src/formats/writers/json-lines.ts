import type { Table } from "./table.ts";

export async function* write({ columns, batches }: Table): AsyncIterable<string> {
  const names = Object.keys(columns);
  for await (const rows of batches) yield rows.map((row) => `${JSON.stringify(row, names)}\n`).join("");
}

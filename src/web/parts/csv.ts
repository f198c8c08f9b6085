import { csvFormatRows } from "d3-dsv";

export type CsvRow = Record<string, string | number | boolean | null | undefined>;

/** Excel needs the byte-order mark to read accents, and would run a cell that starts like a formula. */
export function downloadCsv(name: string, rows: CsvRow[]): void {
  const cell = (value: CsvRow[string]): string =>
    typeof value === "string" ? value.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'") : String(value ?? "");
  const table = [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row).map(cell))];
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([`\uFEFF${csvFormatRows(table)}\n`], { type: "text/csv" }));
  link.download = `cursus-${name}.csv`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

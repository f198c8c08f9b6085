import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { Refusal } from "./limits.ts";
import type { Entry, Setting } from "./reader.ts";
import { doubtAbout, entriesOfRow, HEADER_ROWS, headerAmong, noHeaderAmong } from "./table.ts";

/** The library gives a date cell as that time in UTC. */
function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? "an invalid date";
  return String(cell ?? "").replace(/(_x000D_|\r)\n?/g, "\n");
}

/** Every sheet that has a text column. An entry's line is its row. */
export async function* read(parts: Record<string, Uint8Array>, { columns, notice }: Setting): AsyncIterable<Entry> {
  // Packed again from parts of known size, so that the library has nothing to inflate.
  const workbook = await readWorkbook(Buffer.from(zipSync(parts, { level: 0 }))).catch((error: Error) => {
    throw new Refusal(`the workbook is damaged: ${error.message}`);
  });
  const sheets = workbook.map(({ sheet, data }) => {
    const top = data.slice(0, HEADER_ROWS).map((row) => row.map(textOf));
    return { sheet, data, top, header: headerAmong(top, columns) };
  });
  if (!sheets.some(({ header }) => header)) {
    yield { cause: noHeaderAmong(sheets.flatMap(({ top }) => top)) };
    return;
  }
  for (const { sheet, data, header } of sheets) {
    if (!header) {
      if (data.length > 0) notice(`has no text column in the sheet "${sheet}", which is left out`);
      continue;
    }
    const doubt = doubtAbout(header, columns);
    if (doubt) notice(doubt);
    for (let at = header.at + 1; at < data.length; at++) yield* entriesOfRow(data[at].map(textOf), at + 1, header);
  }
}

import { fieldsIn, type Layout, layoutOf, noTextAmong } from "./columns.ts";
import { nameKey } from "./names.ts";
import type { Columns, Entry } from "./reader.ts";

export const DELIMITERS = [",", ";", "\t", "|"];
/** How many rows may stand above a header. */
export const HEADER_ROWS = 30;

export interface Header {
  /** Its place among the rows that were looked at. */
  at: number;
  names: string[];
  layout: Layout;
  /** How many of an article's fields it names. */
  score: number;
}

/** The first row that names a text column and another; failing that, a text column alone. Titles may stand above it. */
export function headerAmong(rows: string[][], columns: Columns): Header | undefined {
  const headers = rows.slice(0, HEADER_ROWS).map((cells, at): Header => {
    const names = cells.map((cell) => cell.trim());
    const layout = layoutOf(names, columns);
    return { at, names, layout, score: layout.text ? Object.keys(layout).length : 0 };
  });
  return headers.find(({ score }) => score > 1) ?? headers.find(({ score }) => score > 0);
}

export function noHeaderAmong(rows: string[][]): string {
  const filled = rows.slice(0, HEADER_ROWS).map((cells) => cells.filter((cell) => cell.trim() !== ""));
  return noTextAmong(filled.find((cells) => cells.length > 1) ?? filled[0] ?? [], "column");
}

/** What the user should know of a header: a column named in vain, or dates that may be in a column we do not know. */
export function doubtAbout({ names, layout }: Header, columns: Columns): string | undefined {
  const absent = Object.values(columns).find((name) => !names.map(nameKey).includes(nameKey(name)));
  if (absent) return `has no column named "${absent}"`;
  const unused = names.filter((name, at) => name !== "" && !Object.values(layout).flat().includes(at));
  if (layout.date || unused.length === 0) return undefined;
  return `has no date column among ${JSON.stringify(unused.slice(0, 12))}; name it with --column date=NAME`;
}

/** Nothing for an empty row, or for the header again where tables were put end to end. */
export function entriesOfRow(cells: string[], line: number, { names, layout }: Header): Entry[] {
  const trimmed = cells.map((cell) => cell.trim());
  if (trimmed.every((cell) => cell === "") || trimmed.every((cell, at) => cell === names[at])) return [];
  if (trimmed.slice(names.length).some((cell) => cell !== "")) {
    const cause = `the row has ${cells.length} cells and the header ${names.length}; a text may lack its quotation marks`;
    return [{ line, cause, raw: JSON.stringify(cells) }];
  }
  return [{ line, record: fieldsIn(trimmed, names, layout) }];
}

import { type Options, parse } from "csv-parse/sync";
import { unguarded } from "./formulas.ts";
import { longerThan, RECORD_LIMIT } from "./limits.ts";
import { type Line, linesOf } from "./lines.ts";
import type { Entry, Setting } from "./reader.ts";
import { DELIMITERS, doubtAbout, entriesOfRow, HEADER_ROWS, headerAmong, noHeaderAmong } from "./table.ts";

/** The cells of a text that is exactly one row. */
function cellsOf(text: string, options: Options): string[] | undefined {
  try {
    const rows = parse(text, { record_delimiter: "\n", trim: options.delimiter !== "\t", bom: true, ...options });
    return rows.length === 1 ? rows[0] : undefined;
  } catch {
    return undefined;
  }
}

function hasOddQuotes(text: string): boolean {
  let odd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) odd = !odd;
  return odd;
}

/** One line from a program that does not double its quotation marks, or that never quotes. */
function looseCellsOf(text: string, delimiter: string, width: number): string[] | undefined {
  const dialects: Options[] = [{ escape: "\\" }, delimiter === "\t" ? { quote: false } : { relax_quotes: true }];
  return dialects.map((dialect) => cellsOf(text, { delimiter, ...dialect })).find((cells) => cells?.length === width);
}

/**
 * CSV and TSV. The parser gets one row at a time: left to itself, it would take all the rows after an unclosed
 * quotation mark for one cell.
 */
export async function* read(pieces: AsyncIterable<string>, { columns, notice }: Setting): AsyncIterable<Entry> {
  const lines = linesOf(pieces);
  /** Read ahead and put back, the next one last. */
  let ahead: Line[] = [];
  const next = async (): Promise<Line | undefined> => ahead.pop() ?? (await lines.next()).value;

  const top: Line[] = [];
  for (let line = await next(); line && top.push(line) < HEADER_ROWS; ) line = await next();
  const tries = DELIMITERS.map((delimiter) => {
    const rows = top.map(({ text }) => cellsOf(text.slice(0, 20_000), { delimiter }) ?? []);
    return { delimiter, rows, header: headerAmong(rows, columns), width: rows[0]?.length ?? 0 };
  }).sort((a, b) => (b.header?.score ?? 0) - (a.header?.score ?? 0) || b.width - a.width);
  const { header, rows, delimiter: found } = tries[0];
  if (!header) {
    if (top.some(({ text }) => text.trim() !== "")) yield { cause: noHeaderAmong(rows) };
    return;
  }
  const doubt = doubtAbout(header, columns);
  if (doubt) notice(doubt);
  ahead = top.slice(header.at + 1).reverse();
  const width = header.names.length;
  // In a table of one column, a comma is part of the text.
  const delimiter = width === 1 ? "\t" : found;

  let afterBrokenRow = false;
  for (let first = await next(); first; first = await next()) {
    const { line, text } = first;
    if (text.trim() === "" || text.trim() === "```") continue;
    if (text.length > RECORD_LIMIT) {
      yield { line, cause: `the line is ${longerThan(RECORD_LIMIT)}` };
      continue;
    }
    const more: Line[] = [];
    let row = text;
    for (let isOpen = hasOddQuotes(text); isOpen && row.length <= RECORD_LIMIT; ) {
      const following = await next();
      if (!following) break;
      more.push(following);
      row += `\n${following.text}`;
      isOpen = !hasOddQuotes(following.text);
    }
    let cells = row.length > RECORD_LIMIT ? undefined : cellsOf(row, { delimiter });
    if (!cells) {
      for (const following of more.reverse()) ahead.push(following);
      cells = looseCellsOf(text, delimiter, width);
    }
    if (!cells) {
      const fault =
        row.length > RECORD_LIMIT ? `makes the row ${longerThan(RECORD_LIMIT)}` : "is out of place or not closed";
      yield { line, cause: `a quotation mark ${fault}`, raw: text };
    } else if (cells.length < width && (afterBrokenRow || cells.length === 1) && cells.join("") !== "") {
      // Empty cells may be left off a row's end, but this is a note or the rest of a broken row.
      yield { line, cause: `the row has ${cells.length} of the header's ${width} cells`, raw: text };
      continue;
    } else {
      yield* entriesOfRow(cells.map(unguarded), line, header);
    }
    afterBrokenRow = !cells;
  }
}

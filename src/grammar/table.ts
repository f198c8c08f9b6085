import { GrammarError } from "./error.ts";
import { readSources, type SourceFile } from "./folder.ts";

export interface Row {
  /** Under the names of the header; an empty string where a cell is left out. */
  cells: Record<string, string>;
  file: string;
  line: number;
}

const tables = new Map<string, Row[]>();

/** The rows of `grammars/PATH.tsv` or `grammars/PATH/*.tsv`; none where neither exists. */
export function readTable(path: string): Row[] {
  let rows = tables.get(path);
  if (!rows) {
    rows = readSources(path, ".tsv").flatMap(parseTable);
    tables.set(path, rows);
  }
  return rows;
}

export function parseTable({ file, text }: SourceFile): Row[] {
  const rows: Row[] = [];
  let header: string[] | undefined;
  for (const [index, content] of text.split(/\r?\n/).entries()) {
    if (content.startsWith("#") || content.trim() === "") continue;
    const values = content.split("\t");
    if (!header) {
      header = values.map((name) => name.trim());
      continue;
    }
    const line = index + 1;
    if (values.length > header.length && values.slice(header.length).join("").trim() !== "") {
      const column = values.slice(0, header.length).join("\t").length + 2;
      throw new GrammarError({ file, line, column }, `the header has ${header.length} columns, and this row has more`);
    }
    const cells: Record<string, string> = {};
    for (let column = 0; column < header.length; column++) cells[header[column]] = values[column]?.trim() ?? "";
    rows.push({ cells, file, line });
  }
  return rows;
}

/** The words of a cell that lists features, traits or names. */
export function listIn(cell: string | undefined): string[] {
  return cell ? cell.split(" ").filter(Boolean) : [];
}

import type { Language } from "../text/index.ts";
import { GrammarError } from "./error.ts";
import { languages, readSources, type SourceFile } from "./folder.ts";
import { ownSources, whenGrammarsChange } from "./own.ts";

export interface Row {
  /** Under the names of the header; an empty string where a cell is left out. */
  cells: Record<string, string>;
  file: string;
  line: number;
}

const LISTS = ["implies", "traits", "kind"];

const tables = new Map<string, { rows: Row[]; own: string }>();
const ownTextOf = (path: string): string => JSON.stringify(ownSources(path, ".tsv"));
// The other tables keep their rows, and so the graphs that read them need no compiling.
whenGrammarsChange(() => {
  for (const [path, { own }] of tables) if (own !== ownTextOf(path)) tables.delete(path);
});

/** The rows of `grammars/PATH.tsv` or `grammars/PATH/*.tsv`, then the user's; none where there is no such table. */
export function readTable(path: string): Row[] {
  let table = tables.get(path);
  if (!table) {
    const shipped = readSources(path, ".tsv").flatMap(parseTable);
    table = { rows: withOwnRows(shipped, ownSources(path, ".tsv").flatMap(parseTable)), own: ownTextOf(path) };
    tables.set(path, table);
  }
  return table.rows;
}

/** None for a table that the package does not have. */
export function shippedColumns(path: string): string[] {
  return Object.keys(readSources(path, ".tsv").slice(0, 1).flatMap(parseTable)[0]?.cells ?? {});
}

/** A row of the user's may leave columns out. Under an id that is taken, it adds to that row. */
function withOwnRows(rows: Row[], own: Row[]): Row[] {
  if (own.length === 0) return rows;
  const columns = new Set([
    ...languages(),
    ...[...rows.slice(0, 1), ...own].flatMap(({ cells }) => Object.keys(cells)),
  ]);
  const blank = Object.fromEntries([...columns].map((column) => [column, ""]));
  const byId = new Map(rows.map((row) => [row.cells.id, row]));
  for (const row of own) {
    const first = row.cells.id ? byId.get(row.cells.id) : undefined;
    if (!first) byId.set(row.cells.id, rows[rows.push({ ...row, cells: { ...blank, ...row.cells } }) - 1]);
    else for (const [column, cell] of Object.entries(row.cells)) first.cells[column] = joined(column, first, cell);
  }
  return rows;
}

function joined(column: string, { cells }: Row, addition: string): string {
  if (!cells[column] || !addition) return cells[column] || addition;
  if (languageOfColumn(column)) return `${cells[column]}|${addition}`;
  return LISTS.includes(column) ? [...new Set(listIn(`${cells[column]} ${addition}`))].join(" ") : addition;
}

/** The language whose forms a column holds: `fr` for `fr.demonym`. */
export function languageOfColumn(column: string): Language | undefined {
  return languages().find((language) => column.split(".")[0] === language);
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

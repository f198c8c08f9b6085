import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const GRAMMARS = fileURLToPath(new URL("../../grammars/", import.meta.url));

export interface Row {
  /** `file:line`, for error messages. */
  place: string;
  cells: Record<string, string>;
}

/** The rows of a tab-separated file in `grammars/`; none if the file is absent. */
export function readRows(file: string): Row[] {
  if (!existsSync(GRAMMARS + file)) return [];
  const [header, ...rows] = readFileSync(GRAMMARS + file, "utf8")
    .split(/\r?\n/)
    .map((line, index) => ({ place: `grammars/${file}:${index + 1}`, values: line.split("\t") }))
    .filter(({ values }) => values[0].trim() !== "" && !values[0].startsWith("#"));
  return rows.map(({ place, values }) => ({
    place,
    cells: Object.fromEntries(header.values.map((column, index) => [column, values[index]?.trim() ?? ""])),
  }));
}

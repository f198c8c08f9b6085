import { isFactivaText } from "./factiva-text.ts";
import { isNameOf } from "./names.ts";
import { isNexis, isOpening } from "./nexis.ts";
import type { Columns } from "./reader.ts";
import { DELIMITERS, HEADER_ROWS, headerAmong } from "./table.ts";

function isTable(lines: string[], extension: string, columns: Columns): boolean {
  if (/^\.(csv|tsv|tab)$/.test(extension)) return true;
  const [, onlyWord = ""] = /^"?(\p{L}+)"?$/u.exec(lines[0] ?? "") ?? [];
  if (extension !== ".txt" && lines.length > 1 && isNameOf("only-column", onlyWord)) return true;
  return DELIMITERS.some((delimiter) => {
    const rows = lines.slice(0, HEADER_ROWS).map((line) => line.slice(0, 5000).split(delimiter));
    const header = headerAmong(rows, columns);
    if (header && header.score > 1) return true;
    // Names that we do not know still make a table, and the reader will say so.
    const [first = [], second = []] = rows;
    const isName = (cell: string): boolean => /^"?([\p{L}_][\p{L}\d_ .-]{0,30})?"?$/u.test(cell);
    return (
      first.length > 1 && first.every(isName) && first[1] !== "" && first[0] !== "" && second.length >= first.length
    );
  });
}

/** The format of lines that are neither markup nor JSON, unless they are prose. */
export function textFormat(
  lines: string[],
  extension: string,
  columns: Columns,
): "Nexis text" | "Factiva text" | "a table" | undefined {
  const trimmed = lines.map((line) => line.trim());
  if (!/^\.[ct]sv$/.test(extension) && (trimmed.some(isOpening) || isNexis(trimmed))) return "Nexis text";
  if (isFactivaText(trimmed)) return "Factiva text";
  return isTable(lines, extension, columns) ? "a table" : undefined;
}

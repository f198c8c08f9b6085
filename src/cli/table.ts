import { print } from "./terminal.ts";

type Cell = string | number | null | undefined;

const GAP = "  ";
const NARROWEST_LAST = 30;

/** It may quote an article, whose control characters must not reach the terminal. */
export function printable(cell: Cell): string {
  if (typeof cell === "number") return cell.toLocaleString("en");
  return (cell ?? "")
    .normalize("NFC")
    .replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ")
    .trim();
}

/** One line for a pipe. */
export function tabbed(cells: (string | number)[]): string {
  return cells.map((cell) => String(cell).replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ")).join("\t");
}

export function shortened(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, width - 1).toWellFormed()}…` : text;
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Aligned columns, numbers to the right. The last column is wrapped to `width`. */
export function tableLines(header: string[], rows: Cell[][], width = Number.POSITIVE_INFINITY): string[] {
  const texts = [header, ...rows.map((row) => row.map(printable))];
  const widths = header.map((_, at) => texts.reduce((widest, row) => Math.max(widest, row[at].length), 0));
  const last = header.length - 1;
  return texts.flatMap((row) => {
    const cells = row.map((text, at) => {
      if (typeof rows[0]?.[at] === "number") return text.padStart(widths[at]);
      return at === last ? text : text.padEnd(widths[at]);
    });
    const start = cells.slice(0, last).join(GAP) + GAP;
    const lines =
      typeof rows[0]?.[last] === "number"
        ? [cells[last]]
        : wrapped(cells[last], Math.max(width - start.length, NARROWEST_LAST));
    return lines.map((line, at) => ((at === 0 ? start : " ".repeat(start.length)) + line).trimEnd());
  });
}

/** In a pipe, each row stays on one line. */
export async function printTable(header: string[], rows: Cell[][]): Promise<void> {
  for (const line of tableLines(header, rows, process.stdout.columns || undefined)) await print(line);
}

export async function printJson(value: unknown): Promise<void> {
  await print(JSON.stringify(value, null, 2));
}

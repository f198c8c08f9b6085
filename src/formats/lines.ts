import { RECORD_LIMIT } from "./limits.ts";

/** What surrounds data that was copied from a page or a chat: a code fence, or a comment. */
export const NOT_DATA = /^(```\w*\s*$|\/\/ |# )/;

export interface Line {
  /** From 1. */
  line: number;
  /** Cut somewhere past `RECORD_LIMIT`, where it is longer than that. */
  text: string;
}

/** Of a press archive. It has a line where the archive came as text, and not as HTML or Word. */
export interface Paragraph {
  line?: number;
  text: string;
}

/** The lines that each piece completes. */
export async function* linesByPiece(pieces: AsyncIterable<string>): AsyncIterable<Line[]> {
  let line = 1;
  let text = "";
  for await (const piece of pieces) {
    const lines: Line[] = [];
    for (const [index, part] of piece.split("\n").entries()) {
      if (index > 0) {
        lines.push({ line: line++, text });
        text = "";
      }
      if (text.length <= RECORD_LIMIT) text += part;
    }
    yield lines;
  }
  if (text !== "") yield [{ line, text }];
}

export async function* linesOf(pieces: AsyncIterable<string>): AsyncGenerator<Line> {
  for await (const lines of linesByPiece(pieces)) for (const line of lines) yield line;
}

/** Each line break, with the spaces around it, becomes one space. */
export function oneLine(text: string): string {
  return text.replace(/\s+/g, (spaces) => (spaces.includes("\n") ? " " : spaces));
}

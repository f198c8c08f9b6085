import { RECORD_LIMIT } from "./limits.ts";

export interface Line {
  /** From 1. */
  line: number;
  /** Cut somewhere past `RECORD_LIMIT`, where it is longer than that. */
  text: string;
}

export async function* linesOf(pieces: AsyncIterable<string>): AsyncGenerator<Line> {
  let line = 1;
  let text = "";
  for await (const piece of pieces) {
    for (const [index, part] of piece.split("\n").entries()) {
      if (index > 0) {
        yield { line: line++, text };
        text = "";
      }
      if (text.length <= RECORD_LIMIT) text += part;
    }
  }
  if (text !== "") yield { line, text };
}

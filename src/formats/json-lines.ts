import { type Entry, RECORD_LIMIT, type Reader, TOO_LONG } from "./reader.ts";

const OPENS_OBJECT = /^\s*\{[ \t]*["']/;

/** One JSON object a line. */
export const jsonLines: Reader = {
  recognises({ extension, head }) {
    const lines = head.split("\n").filter((line) => line.trim() !== "");
    // An array, or an object spread over lines, would give an error for each of its lines.
    if (/^\s*(\[\s*\{|\{\s*\n\s*")/.test(head)) return false;
    if (extension === ".jsonl" || extension === ".ndjson" || OPENS_OBJECT.test(head)) return true;
    return lines.length > 0 && lines.filter((line) => OPENS_OBJECT.test(line)).length >= lines.length / 2;
  },

  async *read(text) {
    let line = 1;
    let pending = "";
    for await (const piece of text) {
      for (const [index, part] of piece.split("\n").entries()) {
        if (index > 0) {
          yield* entriesOf(pending, line++);
          pending = "";
        }
        if (pending.length <= RECORD_LIMIT) pending += part;
      }
    }
    yield* entriesOf(pending, line);
  },
};

function entriesOf(text: string, line: number): Entry[] {
  if (text.length > RECORD_LIMIT) return [{ line, cause: `the line is ${TOO_LONG}` }];
  // This also drops the byte-order mark of a file that was appended to another.
  const json = text.trim();
  if (json === "") return [];
  try {
    return [{ line, record: JSON.parse(json) }];
  } catch (error) {
    return [{ line, cause: `not valid JSON: ${(error as Error).message}` }];
  }
}

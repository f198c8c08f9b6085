import { type Contents, END_OF_TABLE } from "./contents.ts";

const NOT_A_BACKUP = "this is not a backup made by `cursus backup`";
const LONGEST_HEADER = 1 << 20;
const LINE_FEED = 10;

/** Makes a function that gives the next lines of a stream, up to the line `end`, or just one line without it. */
export function sectionsOf(pieces: AsyncIterator<Buffer>): (end?: string) => AsyncIterable<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  return async function* (end) {
    for (let atLineStart = true; ; ) {
      const isEnd = end !== undefined && atLineStart && held.toString("latin1", 0, end.length) === end;
      const found = isEnd ? -1 : held.indexOf(`\n${end ?? ""}`);
      if (isEnd || found >= 0) {
        yield held.subarray(0, found + 1);
        held = held.subarray(found + 1 + (end?.length ?? 0));
        return;
      }
      // The last bytes may be the start of the end.
      const safe = held.length - END_OF_TABLE.length;
      if (safe > 0) {
        yield held.subarray(0, safe);
        [atLineStart, held] = [held[safe - 1] === LINE_FEED, held.subarray(safe)];
      }
      const next = await pieces.next();
      if (next.done) throw new Error(end ? "the backup is cut short" : NOT_A_BACKUP);
      held = Buffer.concat([held, next.value]);
    }
  };
}

export async function contentsIn(line: AsyncIterable<Buffer>): Promise<Contents> {
  let json = "";
  try {
    for await (const piece of line) {
      json += piece;
      if (json.length > LONGEST_HEADER) break;
    }
    const contents = JSON.parse(json);
    if (contents.cursusBackup && (contents.cursusBackup !== 1 || Array.isArray(contents.migrations))) return contents;
  } catch (error) {
    if ("syscall" in (error as Error)) throw error;
  }
  throw new Error(NOT_A_BACKUP);
}

import { jsonRecords } from "./json-records.ts";
import { longerThan, RECORD_LIMIT } from "./limits.ts";
import { type Line, linesByPiece, NOT_DATA } from "./lines.ts";
import type { Entries, Entry, Setting } from "./reader.ts";

/** One JSON object a line. */
export async function* read(pieces: AsyncIterable<string>, setting: Setting): Entries {
  const recordsIn = jsonRecords(setting);
  function entriesOf({ line, text }: Line): Entry[] {
    if (text.length > RECORD_LIMIT) return [{ line, cause: `the line is ${longerThan(RECORD_LIMIT)}` }];
    // `trim` also drops the byte-order mark of a file that was appended to another.
    const json = text.trim();
    if (json === "" || json === "\x1a" || NOT_DATA.test(json)) return [];
    return recordsIn(json.endsWith(",") ? json.slice(0, -1) : json, line);
  }
  for await (const lines of linesByPiece(pieces)) yield lines.flatMap(entriesOf);
}

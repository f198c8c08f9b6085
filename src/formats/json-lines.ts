import { jsonRecords } from "./json-records.ts";
import { longerThan, RECORD_LIMIT } from "./limits.ts";
import { linesOf } from "./lines.ts";
import type { Entry, Setting } from "./reader.ts";

/** One JSON object a line. */
export async function* read(pieces: AsyncIterable<string>, setting: Setting): AsyncIterable<Entry> {
  const recordsIn = jsonRecords(setting);
  for await (const { line, text } of linesOf(pieces)) {
    // `trim` also drops the byte-order mark of a file that was appended to another.
    const json = text.trim();
    if (text.length > RECORD_LIMIT) yield { line, cause: `the line is ${longerThan(RECORD_LIMIT)}` };
    else if (json !== "" && json !== "\x1a") yield* recordsIn(json.endsWith(",") ? json.slice(0, -1) : json, line);
  }
}

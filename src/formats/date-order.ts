import { type FileHandle, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type DateOrder, orderShownBy } from "./day.ts";
import type { Entries, Entry } from "./reader.ts";

const WRITE_LENGTH = 1 << 20;

function orderIn(entry: Entry): ReturnType<typeof orderShownBy> {
  return "record" in entry && typeof entry.record.date === "string" ? orderShownBy(entry.record.date) : undefined;
}

/** A file with no name, so that a killed process leaves nothing behind. */
async function scratchFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `cursus-${crypto.randomUUID()}`);
  const file = await open(path, "wx+", 0o600);
  await rm(path);
  return file;
}

/**
 * Gives the entries with the order of day and month that the whole column shows, if it shows just one.
 * From the first date that needs it, the entries wait on disk until the last has been seen.
 */
export async function* withDateOrder(
  entries: Entries,
  given: DateOrder | undefined,
): AsyncIterable<[Entry[], DateOrder | undefined]> {
  const shown = new Set<DateOrder>();
  let waiting: FileHandle | undefined;
  let unwritten = "";
  try {
    for await (const some of entries) {
      const ready: Entry[] = [];
      for (const entry of Array.isArray(some) ? some : [some]) {
        const order = given ? undefined : orderIn(entry);
        if (order === "either") waiting ??= await scratchFile();
        else if (order) shown.add(order);
        if (waiting) unwritten += `${JSON.stringify(entry)}\n`;
        else ready.push(entry);
      }
      yield [ready, given];
      if (!waiting || unwritten.length < WRITE_LENGTH) continue;
      await waiting.appendFile(unwritten);
      unwritten = "";
    }
    if (!waiting) return;
    await waiting.appendFile(unwritten);
    const order = shown.size === 1 ? [...shown][0] : undefined;
    let rest = "";
    for await (const piece of waiting.createReadStream({ start: 0, encoding: "utf8", autoClose: false })) {
      const lines = (piece as string).split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() as string;
      yield [lines.map((line) => JSON.parse(line)), order];
    }
  } finally {
    await waiting?.close();
  }
}

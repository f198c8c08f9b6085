import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Lines that are written once and then read back in their order. */
export interface Shelf {
  add(line: string): void;
  /** The lines, some at a time. It empties the shelf. */
  take(): Iterable<string[]>;
}

/** Room for shelves: in memory while they are small, then in a temporary file that has no name and so cannot be left behind. */
export interface Spool {
  shelf(): Shelf;
  close(): void;
}

/** Lines sorted by a key into shelves, each of which is small enough to be worked on in memory. */
export interface Shelves {
  add(key: string, line: string): void;
  take(): Iterable<string[]>;
}

const MOST_IN_MEMORY = 4_000_000;
const CHUNK_LENGTH = 1 << 14;
/** Until it is joined into a chunk, a short line takes several times its length. */
const CHUNK_LINES = 40;
const SHELVES = 256;

type Chunk = string | { position: number; length: number };

function onDisk<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const message = `cannot keep a temporary file in ${tmpdir()}; TMPDIR names another folder: ${(error as Error).message}`;
    throw new Error(message, { cause: error });
  }
}

function openNameless(): number {
  const path = join(tmpdir(), `cursus-${randomUUID()}`);
  const file = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return file;
}

export function openSpool(mostInMemory = MOST_IN_MEMORY): Spool {
  let file: number | undefined;
  let [inMemory, size] = [0, 0];

  function keep(text: string): Chunk {
    inMemory += text.length;
    if (inMemory <= mostInMemory) return text;
    const bytes = Buffer.from(text);
    onDisk(() => {
      file ??= openNameless();
      writeFileSync(file, bytes);
    });
    size += bytes.length;
    return { position: size - bytes.length, length: bytes.length };
  }

  function textOf(chunk: Chunk): string {
    if (typeof chunk === "string") return chunk;
    const bytes = Buffer.allocUnsafe(chunk.length);
    for (let at = 0; at < bytes.length; ) {
      const count = onDisk(() => readSync(file as number, bytes, at, bytes.length - at, chunk.position + at));
      if (count === 0) throw new Error("the temporary file is cut short");
      at += count;
    }
    return bytes.toString();
  }

  function shelf(): Shelf {
    const chunks: Chunk[] = [];
    let lines: string[] = [];
    let length = 0;
    return {
      add(line) {
        lines.push(line);
        length += line.length;
        if (length < CHUNK_LENGTH && lines.length < CHUNK_LINES) return;
        chunks.push(keep(lines.join("\n")));
        [lines, length] = [[], 0];
      },
      *take() {
        for (const chunk of chunks.splice(0)) yield textOf(chunk).split("\n");
        if (lines.length > 0) yield lines.splice(0);
      },
    };
  }
  return { shelf, close: () => file !== undefined && closeSync(file) };
}

export function shelvesIn(spool: Spool): Shelves {
  const shelves = new Map<number, Shelf>();
  return {
    add(key, line) {
      let hash = 0;
      for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
      const place = (hash >>> 8) % SHELVES;
      if (!shelves.has(place)) shelves.set(place, spool.shelf());
      shelves.get(place)?.add(line);
    },
    *take() {
      for (const shelf of shelves.values()) yield ([] as string[]).concat(...shelf.take());
    },
  };
}

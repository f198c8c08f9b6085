import { createReadStream } from "node:fs";
import { extname } from "node:path";
import type { Readable } from "node:stream";
import { getSystemErrorMap } from "node:util";
import type { Article } from "../text/index.ts";
import { decode } from "./decode.ts";
import { jsonLines } from "./json-lines.ts";
import { peek } from "./peek.ts";
import { plainText } from "./plain-text.ts";
import type { Entry, Reader } from "./reader.ts";
import { toArticle } from "./record.ts";
import { unreadFormatOf } from "./unread-formats.ts";

export interface Place {
  file: string;
  /** From 1. Absent for a whole file. */
  line?: number;
}

export interface Problem extends Place {
  cause: string;
}

export interface ReadOptions {
  /** Told of each record or file that is left out. Reading goes on. */
  onProblem(problem: Problem): void;
  /** Told, once a file, of what was read on a guess. */
  onNotice?(notice: Problem): void;
  /** Told the size of each piece that is read. */
  onBytes?(count: number): void;
  encoding?: string;
  /** For the articles that lack these fields. */
  defaults?: Pick<Article, "date" | "language" | "source">;
}

export const STANDARD_INPUT = "-";

/** The first to recognise a file reads it. */
const READERS: Reader[] = [jsonLines, plainText];
const HEAD_CHARACTERS = 8192;

const places = new WeakMap<Article, Place>();

/** Where `readArticles` found an article, so that a later stage can report on it. */
export function placeOf(article: Article): Place | undefined {
  return places.get(article);
}

/** Streams the articles of the files, in order. */
export async function* readArticles(paths: string[], options: ReadOptions): AsyncIterable<Article> {
  for (const path of paths) {
    const file = path === STANDARD_INPUT ? "(standard input)" : path;
    for await (const entry of entriesIn(path, file, options)) {
      const outcome = "cause" in entry ? entry.cause : articleOrCause(entry.record);
      if (typeof outcome === "string") {
        options.onProblem({ file, line: entry.line, cause: outcome });
      } else {
        const article = { ...options.defaults, ...outcome };
        places.set(article, { file, line: entry.line });
        yield article;
      }
    }
  }
}

function articleOrCause(record: unknown): Article | string {
  try {
    return toArticle(record);
  } catch (error) {
    return (error as Error).message;
  }
}

async function* entriesIn(path: string, file: string, options: ReadOptions): AsyncIterable<Entry> {
  const noticed = new Set<string>();
  let stream: Readable | undefined;
  try {
    stream = path === STANDARD_INPUT ? process.stdin : createReadStream(path);
    const text = decode(counted(stream, options), {
      encoding: options.encoding,
      onNotice: (cause) => noticed.add(cause),
    });
    const { first, all } = await peek(text, HEAD_CHARACTERS);
    const sample = { extension: extname(path).toLowerCase(), head: first.join("").slice(0, HEAD_CHARACTERS) };
    const reader = READERS.find((candidate) => candidate.recognises(sample));
    if (!reader) {
      yield { cause: `this looks like ${unreadFormatOf(sample)}; Cursus reads JSON Lines and plain text` };
      return;
    }
    yield* reader.read(all);
    for (const cause of noticed) options.onNotice?.({ file, cause });
  } catch (error) {
    yield { cause: `cannot be read: ${describe(error as NodeJS.ErrnoException)}` };
  } finally {
    stream?.destroy();
  }
}

async function* counted(bytes: AsyncIterable<Buffer>, { onBytes }: ReadOptions): AsyncIterable<Buffer> {
  for await (const piece of bytes) {
    onBytes?.(piece.length);
    yield piece;
  }
}

function describe(error: NodeJS.ErrnoException): string {
  if (error.code === "EISDIR") return "it is a folder; name the files in it";
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}

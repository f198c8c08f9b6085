import { createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Article } from "../../src/text/index.ts";
import { type Corpus, generateArticles } from "./articles.ts";

const SAMPLE = 5000;
const CHUNK_LENGTH = 1 << 16;

function* jsonLines(articles: Iterable<Article>): Generator<string> {
  let chunk = "";
  for (const article of articles) {
    chunk += `${JSON.stringify(article)}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

export async function writeArticles(path: string, articles: Iterable<Article>): Promise<void> {
  await pipeline(Readable.from(jsonLines(articles)), createWriteStream(path));
}

/** The corpus whose JSON Lines take that many bytes, or up to 2% more. */
export function corpusOfSize(bytes: number, options: Omit<Corpus, "articles"> = {}): Corpus {
  const sample = Buffer.byteLength([...jsonLines(generateArticles({ ...options, articles: SAMPLE }))].join(""));
  return { ...options, articles: Math.ceil((1.01 * bytes * SAMPLE) / sample) };
}

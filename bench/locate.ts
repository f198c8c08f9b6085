/**
 * Times a rare-word `locate` against a scan of the same articles, and the inverted index against the ingest.
 * After a build: `npx tsx bench/locate.ts FILE...` loads the files into a scratch base. With no file it uses your base.
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { languages } from "../src/grammar/index.ts";
import {
  type Database,
  indexWords,
  openDatabase,
  type StoredText,
  storedTexts,
  wordsOfArticle,
} from "../src/store/index.ts";
import { locate } from "../src/workbench/index.ts";
import { median } from "./figure.ts";

const WORDS = 3;
const MOST_ARTICLES_OF_A_RARE_WORD = 10;
/** About what an ingest writes in one transaction. */
const BATCH = 2000;

async function timed<Result>(work: () => Promise<Result> | Result): Promise<[ms: number, result: Result]> {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

/** Evenly spaced in the alphabet, among those that 3 to 10 articles hold. */
function rareWords(texts: StoredText[]): string[] {
  const counts = new Map<string, number>();
  for (const { text } of texts)
    for (const word of new Set(text.toLowerCase().match(/\p{L}+/gu))) counts.set(word, (counts.get(word) ?? 0) + 1);
  const rare = [...counts]
    .flatMap(([word, count]) => (word.length > 5 && count >= 3 && count <= MOST_ARTICLES_OF_A_RARE_WORD ? word : []))
    .sort();
  return rare.length === 0
    ? []
    : Array.from({ length: WORDS }, (_, at) => rare[Math.floor(((at + 0.5) * rare.length) / WORDS)]);
}

async function compare(database: Database, language: string, words: string[]): Promise<void> {
  for (const form of ["WORD", "<word> WORD", "Occupation? WORD"]) {
    const [indexed, scanned]: number[][] = [[], []];
    for (const word of words) {
      const pattern = form.replace("WORD", `"${word}"`);
      const [scanMs, scan] = await timed(() => locate(database, { pattern, language, scan: true }));
      const [ms, { lines }] = await timed(() => locate(database, { pattern, language }));
      if (JSON.stringify(lines) !== JSON.stringify(scan.lines))
        throw new Error(`the index changes the matches of ${pattern}`);
      indexed.push(ms);
      scanned.push(scanMs);
    }
    const [fast, slow] = [median(indexed), median(scanned)];
    console.log(
      `${language}\t${form}\tindex ${fast.toFixed(1)} ms\tscan ${slow.toFixed(0)} ms\t${(slow / fast).toFixed(0)} times`,
    );
  }
}

/** Indexes the articles afresh, into a second table of the scratch base. */
async function indexingMs({ pool }: Database, texts: StoredText[]): Promise<number> {
  const client = await pool.connect();
  try {
    await client.query(
      "CREATE SCHEMA bench; SET search_path = bench; CREATE TABLE word_index (LIKE public.word_index INCLUDING ALL) WITH (toast_tuple_target = 8160)",
    );
    const articles = texts.map(({ id, title, text }) => ({ id, article: { title: title ?? undefined, text } }));
    const [ms] = await timed(async () => {
      for (let at = 0; at < articles.length; at += BATCH) {
        const batch = articles.slice(at, at + BATCH);
        await indexWords(
          client,
          batch.map(({ id, article }) => ({ id, words: wordsOfArticle(article) })),
        );
      }
    });
    return ms;
  } finally {
    client.release(true);
  }
}

const files = process.argv.slice(2);
const dataDir = files.length > 0 ? mkdtempSync(join(tmpdir(), "cursus-bench-")) : undefined;
const database = await openDatabase({ dataDir });
try {
  const env = { ...process.env, DATABASE_URL: database.pool.options.connectionString };
  const [ingestMs] = await timed(
    () => dataDir && execFileSync(process.execPath, ["dist/cli/main.js", "ingest", ...files], { env }),
  );
  const byLanguage = new Map<string, StoredText[]>();
  for (const language of languages()) {
    const texts: StoredText[] = [];
    for await (const batch of storedTexts(database, language, null)) texts.push(...batch);
    byLanguage.set(language, texts);
  }
  if (dataDir) {
    const ms = await indexingMs(
      database,
      [...byLanguage.values()].flat().sort((a, b) => a.id - b.id),
    );
    const { rows } = await database.pool.query("SELECT pg_total_relation_size('public.word_index') / 1e6 AS size");
    const share = `${((100 * ms) / ingestMs).toFixed(1)}%`;
    console.log(
      `ingest ${(ingestMs / 1000).toFixed(1)} s; indexing alone ${(ms / 1000).toFixed(1)} s, ${share}; index ${Number(rows[0].size).toFixed(1)} MB`,
    );
  }
  for (const [language, texts] of byLanguage) {
    const words = rareWords(texts);
    if (words.length > 0) await compare(database, language, words);
  }
} finally {
  await database.close();
  if (dataDir) rmSync(dataDir, { recursive: true, force: true });
}

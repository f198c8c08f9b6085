import {
  adoptOwnFiles,
  applyChange,
  type ChangeSummary,
  type Database,
  findArticles,
  type KeptArticle,
  type Reading,
  refreshStatistics,
  writing,
} from "../store/index.ts";
import type { Article } from "../text/index.ts";
import { admit, type OnRejected } from "./admit.ts";
import { openReaders } from "./readers.ts";
import { readingOf } from "./readings.ts";

export interface IngestSummary extends ChangeSummary {
  rejected: number;
}

export interface IngestOptions {
  /** Called after each commit, with the totals so far: what it reports is stored for good. */
  onProgress?: (soFar: IngestSummary) => void;
  onRejected?: OnRejected;
  /** The most articles that one transaction takes. */
  batchSize?: number;
}

interface Admitted extends KeptArticle {
  given: Article;
}

const BATCH_SIZE = 4000;
const BATCH_CHARACTERS = 3_000_000;

async function* batchesOf(
  articles: AsyncIterable<Article> | Iterable<Article>,
  size: number,
  reject: OnRejected,
): AsyncIterable<Admitted[]> {
  let batch: Admitted[] = [];
  let characters = 0;
  for await (const given of articles) {
    const admitted = admit(given);
    if (typeof admitted === "string") {
      reject(given, admitted);
      continue;
    }
    characters += given.text.length;
    if (batch.push({ ...admitted, given }) < size && characters < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/**
 * Adds articles to the base, a batch a transaction, reading one batch while the one before is written.
 * The same article again changes nothing; the same id with other content replaces it.
 */
export async function ingest(
  database: Database,
  articles: AsyncIterable<Article> | Iterable<Article>,
  { onProgress, onRejected, batchSize = BATCH_SIZE }: IngestOptions = {},
): Promise<IngestSummary> {
  const summary: IngestSummary = { added: 0, replaced: 0, unchanged: 0, rejected: 0, mentions: 0, people: 0 };
  const reject: OnRejected = (article, cause) => {
    summary.rejected++;
    onRejected?.(article, cause);
  };

  const readers = openReaders();

  /** `unwritten` are the readings of the batch before, which the base may not show yet. */
  async function readBatch(batch: Admitted[], unwritten: Reading[]): Promise<Reading[]> {
    await adoptOwnFiles(database);
    const stored = await findArticles(
      database.pool,
      "key",
      batch.map(({ key }) => key),
    );
    const digests = new Map([...stored, ...unwritten].map(({ key, digest }) => [key, digest]));
    const readings = new Map<string, Reading>();
    const due = batch.filter(({ key, digest }) => digests.get(key) !== digest);
    const results = await readers.read(due.map(({ article }) => article));
    const extractions = new Map(due.map(({ article }, at) => [article, results[at]]));
    for (const { given, ...kept } of batch) {
      const reading = digests.get(kept.key) === kept.digest ? null : readingOf(kept, extractions.get(kept.article));
      if (reading === null) summary.unchanged++;
      else if (typeof reading === "string") reject(given, reading);
      else {
        if (readings.has(kept.key)) summary.replaced++;
        readings.set(kept.key, reading);
        digests.set(kept.key, kept.digest);
      }
    }
    return [...readings.values()];
  }

  async function write(readings: Reading[]): Promise<void> {
    if (readings.length > 0) {
      const done = await writing(database, (writer) => applyChange(writer, { readings, reread: false, blocks: [] }));
      for (const count of Object.keys(done) as (keyof ChangeSummary)[]) summary[count] += done[count];
    }
    onProgress?.({ ...summary });
  }

  let unwritten: Reading[] = [];
  let written = Promise.resolve();
  try {
    for await (const batch of batchesOf(articles, batchSize, reject)) {
      const readings = await readBatch(batch, unwritten);
      await written;
      unwritten = readings;
      written = write(readings);
      // Its failure is met at the next `await written`; until then it must not count as unhandled.
      written.catch(() => {});
    }
  } finally {
    await readers.close();
    await written;
  }
  await refreshStatistics(database, summary.mentions);
  return summary;
}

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

interface Admitted {
  kept: KeptArticle;
  given: Article;
}

const BATCH_SIZE = 4000;
/** Batches double from the first size to the largest, so that writing starts early. */
const FIRST_BATCH_CHARACTERS = 500_000;
const BATCH_CHARACTERS = 2_000_000;
/** A transaction takes some 10 kB for each profile that it holds. */
const MOST_PROFILES = 35_000;
const FEWEST_ARTICLES = 200;
/** One is written while the next is extracted and a third is read from the input. */
const BATCHES_UNDER_WAY = 2;

async function* batchesOf(
  articles: AsyncIterable<Article> | Iterable<Article>,
  size: number,
  reject: OnRejected,
): AsyncIterable<Admitted[]> {
  let batch: Admitted[] = [];
  let [characters, most] = [0, FIRST_BATCH_CHARACTERS];
  for await (const given of articles) {
    const admitted = admit(given);
    if (typeof admitted === "string") {
      reject(given, admitted);
      continue;
    }
    characters += given.text.length;
    if (batch.push({ kept: admitted, given }) < size && characters < most) continue;
    yield batch;
    [batch, characters, most] = [[], 0, Math.min(2 * most, BATCH_CHARACTERS)];
  }
  if (batch.length > 0) yield batch;
}

/**
 * Adds articles to the base, a batch a transaction, reading ahead of the one that is written.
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

  /** `unwritten` are the keys of the batches before, which the base may not show yet. */
  async function readBatch(batch: Admitted[], unwritten: Set<string>[]): Promise<Reading[]> {
    await adoptOwnFiles(database);
    const stored = await findArticles(
      database.pool,
      "key",
      batch.map(({ kept }) => kept.key),
    );
    const settled = stored.filter(({ key }) => !unwritten.some((keys) => keys.has(key)));
    const digests = new Map(settled.map(({ key, digest }) => [key, digest]));
    const due = batch.filter(({ kept: { key, digest } }) => {
      if (digests.get(key) === digest) return false;
      digests.delete(key);
      return true;
    });
    summary.unchanged += batch.length - due.length;
    const results = await readers.read(due.map(({ kept }) => kept.article));
    const readings = new Map<string, Reading>();
    for (const [at, { kept, given }] of due.entries()) {
      const [reading, earlier] = [readingOf(kept, results[at]), readings.get(kept.key)];
      if (typeof reading === "string") reject(given, reading);
      else {
        if (earlier) summary[earlier.digest === kept.digest ? "unchanged" : "replaced"]++;
        readings.set(kept.key, reading);
      }
    }
    return [...readings.values()];
  }

  /** The larger the base, the more of it an article touches: batches are then cut, so that memory stays bounded. */
  let mostArticles = batchSize;
  async function write(readings: Reading[]): Promise<void> {
    if (readings.length === 0) onProgress?.({ ...summary });
    while (readings.length > 0) {
      const some = readings.splice(0, Math.ceil(readings.length / Math.ceil(readings.length / mostArticles)));
      const onHeld = (profiles: number): void => {
        mostArticles = Math.max(FEWEST_ARTICLES, (some.length * MOST_PROFILES) / Math.max(1, profiles));
      };
      const done = await writing(database, (writer) =>
        applyChange(writer, { readings: some, reread: false, blocks: [], onHeld }),
      );
      for (const count of Object.keys(done) as (keyof ChangeSummary)[]) summary[count] += done[count];
      onProgress?.({ ...summary });
    }
  }

  const underWay: { keys: Set<string>; written: Promise<void> }[] = [];
  const begun = new Set<Promise<unknown>>();
  try {
    for await (const batch of batchesOf(articles, batchSize, reject)) {
      if (underWay.length === BATCHES_UNDER_WAY) {
        await underWay[0].written;
        underWay.shift();
      }
      const readings = readBatch(
        batch,
        underWay.map(({ keys }) => keys),
      );
      const written = (underWay.at(-1)?.written ?? Promise.resolve()).then(async () => await write(await readings));
      underWay.push({ keys: new Set(batch.map(({ kept }) => kept.key)), written });
      // A failure is met where `written` is awaited; until then it must not count as unhandled.
      const ended: Promise<unknown> = Promise.allSettled([readings, written]).then(() => begun.delete(ended));
      begun.add(ended);
    }
  } finally {
    await Promise.all(begun);
    await readers.close();
    await underWay.at(-1)?.written;
  }
  await refreshStatistics(database, summary.mentions);
  return summary;
}

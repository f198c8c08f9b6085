import { grammarVersion } from "../../grammar/index.ts";
import {
  adoptOwnFiles,
  type Database,
  forgetUnusedOutlines,
  type KeptArticle,
  queueArticles,
  queueRereading,
  writing,
} from "../../store/index.ts";
import type { Article } from "../../text/index.ts";
import { admit, type OnRejected } from "../admit.ts";
import { prepareQueue } from "./graphile.ts";

interface QueuedSummary {
  articles: number;
  batches: number;
}

interface QueueOptions {
  /** Called after each commit, with the totals so far. */
  onProgress?: (soFar: QueuedSummary) => void;
  onRejected?: OnRejected;
  batchSize?: number;
}

const BATCH_SIZE = 1000;
const BATCH_CHARACTERS = 3_000_000;

/** Hands articles to the workers. Of two versions of one article the later stays, whichever batch is stored first. */
export async function queueIngest(
  database: Database,
  articles: AsyncIterable<Article> | Iterable<Article>,
  { onProgress, onRejected, batchSize = BATCH_SIZE }: QueueOptions = {},
): Promise<QueuedSummary> {
  await prepareQueue(database);
  const summary: QueuedSummary = { articles: 0, batches: 0 };
  let batch: KeptArticle[] = [];
  let characters = 0;

  async function handOver(): Promise<void> {
    await queueArticles(database, batch);
    summary.articles += batch.length;
    summary.batches++;
    [batch, characters] = [[], 0];
    onProgress?.({ ...summary });
  }

  for await (const given of articles) {
    const admitted = admit(given);
    if (typeof admitted === "string") {
      onRejected?.(given, admitted);
      continue;
    }
    characters += given.text.length;
    if (batch.push(admitted) >= batchSize || characters >= BATCH_CHARACTERS) await handOver();
  }
  if (batch.length > 0) await handOver();
  return summary;
}

/** Has the workers bring the stored articles up to the present grammars. Returns the number of batches. */
export async function queueReindex(database: Database, { all = false }: { all?: boolean } = {}): Promise<number> {
  await prepareQueue(database);
  await writing(database, forgetUnusedOutlines);
  await adoptOwnFiles(database);
  return await queueRereading(database, all ? null : grammarVersion());
}

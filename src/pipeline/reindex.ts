import { applyChange, articlesAfter, type Database, refreshStatistics, writing } from "../store/index.ts";
import { grammarVersion } from "./grammar-version.ts";
import { reread } from "./readings.ts";

export interface ReindexOptions {
  /** Also reread the articles that the present grammars have read. */
  all?: boolean;
  /** Called after each commit, with the number of articles reread so far. */
  onProgress?: (articles: number) => void;
}

const BATCH_SIZE = 500;

/** Reads the stored articles again, a batch a transaction, so that the base keeps answering. Returns their number. */
export async function reindex(database: Database, { all = false, onProgress }: ReindexOptions = {}): Promise<number> {
  let [articles, mentions, lastId] = [0, 0, 0];
  for (;;) {
    const done = await writing(database, async (writer) => {
      const batch = await articlesAfter(writer, lastId, BATCH_SIZE, all ? null : grammarVersion());
      if (batch.length === 0) return null;
      lastId = batch[batch.length - 1].id;
      return await applyChange(writer, { readings: batch.map(reread), reread: true, blocks: [] });
    });
    if (!done) break;
    articles += done.replaced;
    mentions += done.mentions;
    onProgress?.(articles);
  }
  await refreshStatistics(database, mentions);
  return articles;
}

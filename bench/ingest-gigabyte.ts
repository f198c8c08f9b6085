/** The peak memory of `cursus ingest` on a gigabyte of generated JSON Lines. */
import { join } from "node:path";
import type { Figure, Setup } from "./figure.ts";
import { corpusOfSize, generateArticles, writeArticles } from "./generator/index.ts";
import { inFolder, ingestCost, onNewBase } from "./ingest/command.ts";

export function measure({ scale, scratch }: Setup): Promise<Figure[]> {
  return inFolder(scratch, async (folder) => {
    const file = join(folder, "news.jsonl");
    await writeArticles(file, generateArticles(corpusOfSize(1e9 * scale)));
    const { seconds, megabytes } = await onNewBase(scratch, (database) => ingestCost(database, file));
    return [
      { name: `ingest of ${scale} GB, time`, value: seconds, unit: "s" },
      { name: `ingest of ${scale} GB, peak memory`, value: megabytes, unit: "MB", target: { atMost: 1000 } },
    ];
  });
}

/** What ten times the generated corpus costs, and what 100 more articles cost in the two bases. */
import { join } from "node:path";
import { ingest } from "../src/pipeline/index.ts";
import type { Database } from "../src/store/index.ts";
import { type Figure, median, type Setup } from "./figure.ts";
import { articlesOnTheFamous, corpusOfSize, generateArticles, writeArticles } from "./generator/index.ts";
import { annotateCost, type Cost, inFolder, ingestCost, onNewBase } from "./ingest/command.ts";

const SMALL_BYTES = 10e6;
const ADDED = 100;
const WARM_UP = 5;
const TIMED = 11;

function growthOf(command: string, [small, large]: Cost[]): Figure[] {
  const name = `${command} of ten times the corpus`;
  return [
    { name: `${name}, time`, value: large.seconds / small.seconds, unit: "×", target: { atMost: 12 } },
    { name: `${name}, memory`, value: large.megabytes / small.megabytes, unit: "×", target: { atMost: 1.3 } },
    { name: `${command} of the large corpus, time`, value: large.seconds, unit: "s" },
    { name: `${command} of the large corpus, peak memory`, value: large.megabytes, unit: "MB" },
  ];
}

async function perMention({ pool }: Database, { seconds }: Cost): Promise<Figure[]> {
  const sql = "SELECT count(*)::float8 AS mentions, pg_database_size(current_database())::float8 AS bytes FROM mention";
  const [{ mentions, bytes }] = (await pool.query(sql)).rows;
  return [
    { name: "Mentions in the large corpus", value: mentions, unit: "" },
    { name: "Storage a mention, with the articles' text", value: bytes / mentions, unit: "bytes" },
    { name: "Ingest time a mention", value: (1e6 * seconds) / mentions, unit: "µs" },
  ];
}

/** In this process, so that start-up does not hide the difference, and in turn, so that noise falls on both bases. */
async function additions(bases: Database[]): Promise<Figure[]> {
  // What autovacuum would do within minutes, and might otherwise do during the timing.
  for (const { pool } of bases) await pool.query("VACUUM ANALYZE");
  const times: number[][] = bases.map(() => []);
  for (let round = 0; round < WARM_UP + TIMED; round++) {
    for (const [at, base] of bases.entries()) {
      const start = performance.now();
      const { added } = await ingest(base, articlesOnTheFamous(ADDED, round));
      if (added !== ADDED) throw new Error(`${added} articles were added, not ${ADDED}`);
      if (round >= WARM_UP) times[at].push(performance.now() - start);
    }
  }
  const [small, large] = times.map(median);
  const name = `Adding ${ADDED} articles about the most mentioned people`;
  return [
    { name: `${name}, large base`, value: large, unit: "ms" },
    { name: `${name}, large base over small`, value: large / small, unit: "×", target: { atMost: 1.5 } },
  ];
}

export function measure({ scale, scratch }: Setup): Promise<Figure[]> {
  return inFolder(scratch, async (folder) => {
    const { articles } = corpusOfSize(SMALL_BYTES * scale);
    const [small, large] = [join(folder, "small.jsonl"), join(folder, "large.jsonl")];
    await writeArticles(small, generateArticles({ articles }));
    await writeArticles(large, generateArticles({ articles: 10 * articles }));
    const annotating = growthOf("annotate", [await annotateCost(small), await annotateCost(large)]);
    return await onNewBase(scratch, (smallBase) =>
      onNewBase(scratch, async (largeBase) => {
        const costs = [await ingestCost(smallBase, small), await ingestCost(largeBase, large)];
        const sizes = await perMention(largeBase, costs[1]);
        return [...annotating, ...growthOf("ingest", costs), ...sizes, ...(await additions([smallBase, largeBase]))];
      }),
    );
  });
}

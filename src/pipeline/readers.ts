import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Piscina } from "piscina";
import type { Extraction } from "../extract/index.ts";
import { ownFiles } from "../grammar/index.ts";
import { sum } from "../identity/index.ts";
import type { Article } from "../text/index.ts";
import { read } from "./admit.ts";

export interface Readers {
  /** For each article, what it says or why it cannot be read. */
  read(articles: Article[]): Promise<(Extraction | string)[]>;
  close(): Promise<void>;
}

/** Two threads read as fast as the one writer stores, and each holds its own copy of the grammars. */
const THREADS = 2;
const TASKS_A_THREAD = 8;
/** With fewer characters to read, starting the threads takes longer than they save. */
const WORTH_THREADS = 1_000_000;
/** A thread cannot load TypeScript, so the sources, as tests run them, read in place. */
const CAN_USE_THREADS = availableParallelism() > 1 && import.meta.url.endsWith(".js");

async function startThreads(): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  return new Piscina({
    filename: new URL("./reader-thread.js", import.meta.url).href,
    workerData: ownFiles(),
    minThreads: THREADS,
    maxThreads: THREADS,
    // All of a batch is handed out at once, so that the threads go on while this one resolves the batch before.
    concurrentTasksPerWorker: TASKS_A_THREAD,
  });
}

async function readInPlace(articles: Article[]): Promise<(Extraction | string)[]> {
  const results = [];
  for (const article of articles) {
    results.push(read(article));
    // Lets the transaction in progress, or a server's requests, take their next step.
    await setImmediate();
  }
  return results;
}

/** Reads in this thread until there is enough to read, then on worker threads. */
export function openReaders(): Readers {
  let threads: Piscina | undefined;
  let files = ownFiles();
  return {
    async read(articles) {
      // All of a batch is read with the grammars that are in force when it is handed back.
      for (;;) {
        if (files !== ownFiles()) {
          await threads?.destroy();
          [threads, files] = [undefined, ownFiles()];
        }
        const results = await readOnce(articles);
        if (files === ownFiles()) return results;
      }
    },
    close: async () => await threads?.destroy(),
  };

  async function readOnce(articles: Article[]): Promise<(Extraction | string)[]> {
    if (CAN_USE_THREADS && sum(articles, ({ text }) => text.length) >= WORTH_THREADS) threads ??= await startThreads();
    if (!threads) return await readInPlace(articles);
    const size = Math.ceil(articles.length / (THREADS * TASKS_A_THREAD));
    const tasks = [];
    for (let at = 0; at < articles.length; at += size) tasks.push(threads.run(articles.slice(at, at + size)));
    return (await Promise.all(tasks)).flat();
  }
}

import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Piscina } from "piscina";
import { ownFiles } from "../grammar/index.ts";
import { sum } from "../identity/index.ts";
import type { Article } from "../text/index.ts";
import { unpack } from "./parcel.ts";
import { type Prepared, prepare } from "./readings.ts";

export interface Readers {
  /** For each article, what it says or why it cannot be read. Calls may overlap. */
  read(articles: Article[]): Promise<(Prepared | string)[]>;
  close(): Promise<void>;
}

/** One core is left to the writer and Postgres, which take turns. Two threads read faster than they store. */
const THREADS = Math.min(2, availableParallelism() - 1);
/** Small enough that what a task makes dies young, which costs the collector nothing. */
const TASK_CHARACTERS = 60_000;
/** With fewer characters to read, starting the threads takes longer than they save. */
const WORTH_THREADS = 400_000;
/** A thread cannot load TypeScript, so the sources, as tests run them, read in place. */
const CAN_USE_THREADS = THREADS > 0 && import.meta.url.endsWith(".js");

async function startThreads(): Promise<Piscina> {
  const workerData = ownFiles();
  const { Piscina } = await import("piscina");
  return new Piscina({
    filename: new URL("./reader-thread.js", import.meta.url).href,
    workerData,
    minThreads: THREADS,
    maxThreads: THREADS,
    // All of a batch is handed out at once, so that the threads go on while this one resolves the batch before.
    concurrentTasksPerWorker: 1000,
  });
}

async function readInPlace(articles: Article[]): Promise<(Prepared | string)[]> {
  const results = [];
  for (const article of articles) {
    results.push(prepare(article));
    // Lets the transaction in progress, or a server's requests, take their next step.
    await setImmediate();
  }
  return results;
}

async function readOnThreads(threads: Piscina, articles: Article[]): Promise<(Prepared | string)[]> {
  const tasks: Promise<(Prepared | string)[]>[] = [];
  let [from, characters] = [0, 0];
  for (const [at, { text }] of articles.entries()) {
    characters += text.length;
    if (characters < TASK_CHARACTERS && at < articles.length - 1) continue;
    tasks.push(threads.run(articles.slice(from, at + 1)).then(unpack));
    [from, characters] = [at + 1, 0];
  }
  return (await Promise.all(tasks)).flat();
}

/** Reads in this thread until there is enough to read, then on worker threads. */
export function openReaders(): Readers {
  let threads: Promise<Piscina> | undefined;
  let files = ownFiles();
  async function close(): Promise<void> {
    const closing = threads;
    threads = undefined;
    await (await closing)?.destroy();
  }
  async function readOnce(articles: Article[]): Promise<(Prepared | string)[]> {
    if (CAN_USE_THREADS && sum(articles, ({ text }) => text.length) >= WORTH_THREADS) threads ??= startThreads();
    return await (threads ? readOnThreads(await threads, articles) : readInPlace(articles));
  }
  async function read(articles: Article[]): Promise<(Prepared | string)[]> {
    // All of a batch is read with the grammars that are in force when it is handed back.
    for (;;) {
      if (files !== ownFiles()) {
        files = ownFiles();
        await close();
      }
      const used = files;
      try {
        const results = await readOnce(articles);
        if (used === ownFiles()) return results;
      } catch (error) {
        // A later call has ended the threads that had the old grammars.
        if (used === files) throw error;
      }
    }
  }
  return { read, close };
}

/** A mixed load on a real server while another process ingests: it must give no error, and its memory must stay flat. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Figure, Setup } from "./figure.ts";
import { generateArticles } from "./generator/index.ts";
import { type Client, clientOf, HEAVY_REQUESTS, QUESTIONS, topicsIn } from "./load-mix.ts";

const CURSUS = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const SECONDS = 300;
const FIRST_ARTICLES = 5000;
/** More than an ingest gets through in the time. */
const FURTHER_ARTICLES = 5_000_000;
const READERS = 8;
const HEAVY_PAUSE_MS = 1000;
const TOKEN = "load";

function cursus(args: string[], dataDir: string): ChildProcess {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(DATABASE_|CURSUS_)/.test(name));
  const env = { ...Object.fromEntries(inherited), CURSUS_DATA_DIR: dataDir, CURSUS_WRITE_TOKEN: TOKEN };
  return spawn(process.execPath, [CURSUS, ...args], { env, stdio: ["pipe", "pipe", "ignore"] });
}

/** Feeds `cursus ingest` for as long as `goesOn`, and waits for it to store what it was given. */
async function ingest(dataDir: string, articles: number, seed: number, goesOn: () => boolean): Promise<void> {
  function* lines(): Generator<string> {
    for (const article of generateArticles({ articles, seed })) {
      if (!goesOn()) return;
      yield `${JSON.stringify(article)}\n`;
    }
  }
  const child = cursus(["ingest"], dataDir);
  const fed = pipeline(Readable.from(lines()), child.stdin as NodeJS.WritableStream);
  const [[status]] = await Promise.all([once(child, "close"), fed]);
  if (status !== 0) throw new Error(`cursus ingest ended with the status ${status}`);
}

function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

async function underLoad(client: Client, dataDir: string, seconds: number): Promise<Figure[]> {
  const topics = await topicsIn(client);
  // Threads and grammars are loaded by their first use, which is no growth.
  for (const request of [...QUESTIONS, ...HEAVY_REQUESTS]) await request(client, topics, 0);
  const articleCount = async (): Promise<number> => (await client.ask("{ base { articleCount } }")).base.articleCount;
  const before = await articleCount();

  const end = performance.now() + 1000 * seconds;
  const goesOn = (): boolean => performance.now() < end;
  const errors: string[] = [];
  const times: number[] = [];
  const memory: number[] = [];
  let [round, heavy] = [0, 0];
  async function repeat(step: () => Promise<unknown>, pauseMs = 0): Promise<void> {
    while (goesOn()) {
      await step().catch((error) => errors.push(String(error)));
      if (pauseMs) await sleep(pauseMs);
    }
  }
  async function read(): Promise<void> {
    const start = performance.now();
    round++;
    await QUESTIONS[round % QUESTIONS.length](client, topics, Math.floor(round / QUESTIONS.length));
    times.push(performance.now() - start);
  }

  const subscriber = await client.subscribe(
    'subscription { newHolders(role: "minister") { tenure { person { name } } mention { text } } }',
    (error) => errors.push(error),
  );
  await Promise.all([
    ingest(dataDir, FURTHER_ARTICLES, 2, goesOn).catch((error) => errors.push(String(error))),
    ...Array.from({ length: READERS }, () => repeat(read)),
    ...HEAVY_REQUESTS.map((request) => repeat(() => request(client, topics, ++heavy), HEAVY_PAUSE_MS)),
    repeat(async () => memory.push(await client.metric("process_resident_memory_bytes")), (1000 * seconds) / 300),
  ]);
  const events = subscriber.leave();
  for (const error of [...new Set(errors)].slice(0, 10)) console.error(`load: ${error}`);

  // The first fifth is left out: the heaps are still growing to their working size.
  const fifth = (at: number): number =>
    quantile(memory.slice(Math.floor((at * memory.length) / 5), Math.ceil(((at + 1) * memory.length) / 5)), 0.5);
  return [
    { name: "Mixed load: errors", value: errors.length, unit: "errors", target: { atMost: 0 } },
    {
      name: "Mixed load: server's memory, last fifth over second",
      value: fifth(4) / fifth(1),
      unit: "times",
      target: { atMost: 1.15 },
    },
    { name: "Mixed load: server's memory, last fifth", value: fifth(4) / 1e6, unit: "MB" },
    { name: "Mixed load: questions", value: times.length / seconds, unit: "a second" },
    { name: "Mixed load: p95 of questions", value: quantile(times, 0.95), unit: "ms" },
    { name: "Mixed load: heavy requests", value: heavy, unit: "requests" },
    { name: "Mixed load: subscription events", value: events, unit: "events", target: { atLeast: 1 } },
    { name: "Mixed load: ingested meanwhile", value: (await articleCount()) - before, unit: "articles" },
  ];
}

export async function measure({ scale, scratch }: Setup): Promise<Figure[]> {
  const dataDir = mkdtempSync(join(scratch, "load-"));
  const server = cursus(["serve", "--port", "0"], dataDir);
  const ended = once(server, "close");
  try {
    const [printed] = await Promise.race([once(server.stdout as Readable, "data"), ended]);
    const origin = /http:\/\/[^/]+/.exec(String(printed))?.[0];
    if (!origin) throw new Error("cursus serve did not start");
    await ingest(dataDir, Math.max(500, Math.round(FIRST_ARTICLES * scale)), 1, () => true);
    return await underLoad(clientOf(origin, TOKEN), dataDir, SECONDS * scale);
  } finally {
    server.kill();
    await ended;
    rmSync(dataDir, { recursive: true, force: true });
  }
}

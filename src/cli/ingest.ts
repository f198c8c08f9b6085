import { setMaxListeners } from "node:events";
import { setFlagsFromString } from "node:v8";
import { type Command, InvalidArgumentError } from "commander";
import { isAddress, type Source, watchFeed } from "../formats/index.ts";
import type { IngestSummary } from "../pipeline/index.ts";
import { DATABASE_HELP } from "./database-help.ts";
import { dryRun } from "./dry-run.ts";
import { type InputFlags, openInput, readsArticles } from "./input.ts";
import { type Progress, showProgress } from "./progress.ts";
import { stopSignal } from "./stop-signal.ts";
import { counted, print, warn } from "./terminal.ts";
import { withDatabase } from "./with-database.ts";

interface IngestFlags extends InputFlags {
  watch?: boolean;
  interval: number;
}

export function addIngest(program: Command): void {
  readsArticles(program.command("ingest"))
    .summary("add articles to the knowledge base")
    .description("Add articles. The same article again changes nothing; the same id with new text replaces it.")
    .option("--watch", "keep polling the feeds at these addresses")
    .option("--interval <seconds>", "the time between two polls of a feed", parseSeconds, 300)
    .addHelpText("after", DATABASE_HELP)
    .action(run);
}

async function run(files: string[], flags: IngestFlags): Promise<void> {
  if (flags.watch && (files.length === 0 || !files.every(isAddress) || flags.dryRun)) {
    throw new Error("--watch takes the http or https addresses of feeds, and no --dry-run");
  }
  const progress: Progress = { bytes: 0, articles: 0 };
  const input = await openInput(files, flags, (count) => {
    progress.bytes += count;
  });
  if (flags.dryRun) return await dryRun(input);
  // On a machine with much memory, V8 lets each thread's heap grow to four times what it holds before collecting.
  setFlagsFromString("--heap-growing-percent=30");
  const { ingest } = await import("../pipeline/index.ts");

  await withDatabase(async (database) => {
    if (flags.watch) {
      return await watch(files, flags.interval, async (feed) => {
        const summary = await ingest(database, input.articles([feed]), { onRejected: input.reject });
        await print(`${new Date().toISOString().slice(0, 19)}Z ${feed.file}: ${outcomesOf(summary)}.`);
      });
    }
    const hideProgress = showProgress(input.paths, progress);
    const summary = await ingest(database, input.articles(), {
      onRejected: input.reject,
      onProgress: (soFar) => {
        progress.articles = articlesIn(soFar);
      },
    }).finally(hideProgress);
    await print(describe(summary, input.problems()));
  });
}

/** Polls each feed at its own pace, until Ctrl-C. */
async function watch(addresses: string[], seconds: number, onChange: (feed: Source) => Promise<void>): Promise<void> {
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  void stopSignal().then(() => stop.abort());
  const onFailure = (file: string, cause: string, waitMs: number): void =>
    warn(`${file}: ${cause}; trying again in ${Math.ceil(waitMs / 1000)} s`);
  const options = { intervalMs: seconds * 1000, signal: stop.signal, onChange, onFailure };
  await Promise.all(addresses.map((address) => watchFeed(address, options)));
}

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError("An interval is a number of seconds, up to a day.");
}

function outcomesOf(summary: IngestSummary): string {
  const outcomes = ["added", "replaced", "unchanged"] as const;
  return outcomes.map((outcome) => `${summary[outcome].toLocaleString("en")} ${outcome}`).join(", ");
}

function articlesIn({ added, replaced, unchanged }: IngestSummary): number {
  return added + replaced + unchanged;
}

function describe(summary: IngestSummary, problems: number): string {
  const lines = [
    `${counted(articlesIn(summary), "article")} in ${process.uptime().toFixed(1)} s: ${outcomesOf(summary)}.`,
  ];
  if (summary.mentions > 0) lines.push(`Found ${counted(summary.mentions, "mention")}.`);
  if (problems > 0) lines.push(`Left out: ${counted(problems, "bad line or file", "bad lines or files")}.`);
  return lines.join("\n");
}

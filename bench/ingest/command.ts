import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { type Database, openDatabase } from "../../src/store/index.ts";

export interface Cost {
  seconds: number;
  /** The peak resident memory of the `cursus` process, with its threads and without Postgres. */
  megabytes: number;
}

const CURSUS = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`)}`;

/** What holds a command to one core, where the system has it. */
export const ONE_CORE: string[] = spawnSync("taskset", ["-c", "0", "true"]).status === 0 ? ["taskset", "-c", "0"] : [];

async function costOf(prefix: string[], args: string[], env: NodeJS.ProcessEnv = {}): Promise<Cost> {
  const [program, ...rest] = [...prefix, process.execPath, "--import", REPORT_PEAK, CURSUS, ...args];
  const start = performance.now();
  const child = spawn(program, rest, { env: { ...process.env, ...env }, stdio: ["ignore", "ignore", "pipe", "pipe"] });
  const [errors, kibibytes, [status]] = await Promise.all([
    text(child.stderr as Readable),
    text(child.stdio[3] as Readable),
    once(child, "close"),
  ]);
  if (status !== 0) throw new Error(`cursus ${args[0]} failed: ${errors.slice(0, 500)}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: (1024 * Number(kibibytes)) / 1e6 };
}

export function annotateCost(file: string): Promise<Cost> {
  return costOf(ONE_CORE, ["annotate", file]);
}

export function ingestCost({ pool }: Database, file: string): Promise<Cost> {
  return costOf([], ["ingest", file], { DATABASE_URL: pool.options.connectionString });
}

/** Runs `work` in a new folder, which is then removed. */
export async function inFolder<Result>(scratch: string, work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(scratch, "ingest-"));
  // Under root, the embedded server runs as another user.
  chmodSync(folder, 0o711);
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs `work` on an empty embedded base, which is then removed. */
export function onNewBase<Result>(scratch: string, work: (database: Database) => Promise<Result>): Promise<Result> {
  return inFolder(scratch, async (dataDir) => {
    const database = await openDatabase({ dataDir });
    return await work(database).finally(database.close);
  });
}

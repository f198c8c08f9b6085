import { type ChildProcess, spawn } from "node:child_process";
import { existsSync, statfsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ANOTHER_FOLDER, adoptCluster, createCluster } from "./cluster.ts";
import { giveUpLease, type Lease, takeLease } from "./lease.ts";
import { findPostmaster, POLL_MS, startPostmaster } from "./postmaster.ts";

export interface EmbeddedServer {
  url: string;
  /** Stops the server, and waits for that, if no other user is left. */
  leave(): Promise<void>;
}

/** One file of Postgres's write-ahead log. */
const LEAST_FREE_BYTES = 16 << 20;
const TRIES = 20;
const PAUSE_MS = 250;
/** How long another process's server may take to recover or to stop. */
const PATIENCE_MS = 300_000;
const FOLDER_FAULTS: Record<string, string> = {
  EACCES: "this user may not write there",
  EROFS: "its disk is read-only",
  ENOTDIR: "it is not a folder",
};

const homeIn = (dataDir: string): string => join(dataDir, "postgres");

export function hasCluster(dataDir: string): boolean {
  return existsSync(homeIn(dataDir));
}

/**
 * Uses the server of `dataDir`, creating and starting it if need be.
 * If the server dies it is started again, and `onRestart` is told its new address.
 */
export async function joinEmbeddedServer(dataDir: string, onRestart?: (url: string) => void): Promise<EmbeddedServer> {
  const home = homeIn(dataDir);
  const watchdog = startWatchdog(home);
  let leaving = false;

  function keep(lease: Lease): Lease {
    lease.client.once("end", () => {
      if (!leaving) held = regain();
    });
    return lease;
  }

  async function regain(): Promise<Lease | null> {
    while (!leaving) {
      try {
        const lease = keep(await startAndLease(home, () => leaving));
        onRestart?.(lease.url);
        return lease;
      } catch {
        // Meanwhile each query fails with an error of its own.
        await sleep(PAUSE_MS);
      }
    }
    return null;
  }

  async function leave(): Promise<void> {
    leaving = true;
    try {
      const lease = await held;
      if (lease) await giveUpLease(lease);
      watchdog.kill();
    } catch {
      watchdog.stdin?.end();
    }
  }

  let held: Promise<Lease | null>;
  try {
    if (!statSync(home, { throwIfNoEntry: false })) await createCluster(home);
    adoptCluster(home);
    const lease = keep(await startAndLease(home));
    held = Promise.resolve(lease);
    return { url: lease.url, leave };
  } catch (error) {
    watchdog.stdin?.end();
    const cause = causeOf(error as Error, dataDir);
    throw new Error(`cannot start the embedded database in ${dataDir}: ${cause}`, { cause: error });
  }
}

function causeOf({ code = "", path, message }: NodeJS.ErrnoException, dataDir: string): string {
  // The path may also be that of Postgres's programs.
  const isOurs = path !== undefined && (path.startsWith(dataDir) || dataDir.startsWith(path));
  if (isOurs && code in FOLDER_FAULTS) return `${FOLDER_FAULTS[code]}; ${ANOTHER_FOLDER}`;
  return `${message}${isNearlyFull(dataDir) ? "; its disk is full" : ""}`;
}

/** On a full disk, Postgres cannot write down why it failed. */
function isNearlyFull(folder: string): boolean {
  try {
    const { bavail, bsize } = statfsSync(folder);
    return bavail * bsize < LEAST_FREE_BYTES;
  } catch {
    return false;
  }
}

/** Rivals may start or stop the server at any moment, so a failure counts only when it repeats. */
async function startAndLease(home: string, isAbandoned = (): boolean => false): Promise<Lease> {
  const deadline = Date.now() + PATIENCE_MS;
  let failure = "it is still starting or stopping";
  for (let tries = 0; tries < TRIES && Date.now() < deadline; ) {
    const postmaster = findPostmaster(home);
    if (postmaster && !postmaster.ready) {
      await sleep(POLL_MS);
      continue;
    }
    tries++;
    if (postmaster) {
      try {
        return await takeLease(home, postmaster);
      } catch (error) {
        failure = (error as Error).message;
      }
    } else {
      if (isAbandoned()) break;
      const complaint = await startPostmaster(home);
      if (complaint === null) continue;
      failure = complaint;
      // No rival is the cause of that, and each try may replay the whole log.
      if (isNearlyFull(home) || /No space left|File too large/.test(complaint)) tries += TRIES / 2;
    }
    await sleep(PAUSE_MS);
  }
  throw new Error(failure);
}

function startWatchdog(home: string): ChildProcess {
  const extension = extname(import.meta.url);
  const program = fileURLToPath(new URL(`watchdog${extension}`, import.meta.url));
  const loader = extension === ".ts" ? ["--import", pathToFileURL(createRequire(program).resolve("tsx")).href] : [];
  const watchdog = spawn(process.execPath, [...loader, program, home], {
    stdio: ["pipe", "ignore", "ignore"],
    env: { ...process.env, NODE_OPTIONS: "" },
    detached: true,
    windowsHide: true,
  });
  // Without a watchdog all still works, except that a killed user leaves the server to the next one.
  watchdog.on("error", () => {});
  watchdog.stdin?.on("error", () => {});
  watchdog.unref();
  return watchdog;
}

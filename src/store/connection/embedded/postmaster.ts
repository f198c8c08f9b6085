import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, statSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { accountFor } from "./account.ts";
import { binariesFor } from "./binaries.ts";
import { commandOf } from "./processes.ts";
import { launch } from "./program.ts";

/** Postgres's main process. */
export interface Postmaster {
  pid: number;
  port: number;
  /** False while it starts, recovers or stops. */
  ready: boolean;
}

export const POLL_MS = 20;

const SETTINGS = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  "shared_buffers=256MB",
  "max_wal_size=2GB",
  "random_page_cost=1.1",
  "jit=off",
  // Its users start it again. Left to itself on a full disk, it would crash and restart for ever, long after they left.
  "restart_after_crash=off",
];

/** The server that runs on `home`, if one does. */
export function findPostmaster(home: string): Postmaster | null {
  const recorded = readPidFile(home);
  return recorded && isPostgres(recorded.pid) ? recorded : null;
}

/** Starts a server, and waits until it or a rival is ready. Returns why it gave up, or null. */
export async function startPostmaster(home: string): Promise<string | null> {
  const port = await freePort();
  removeTornPidFile(home);
  const stale = readPidFile(home);
  const { child, failure } = launch("postgres", {
    home,
    account: accountFor(home),
    args: (folder) => ["-D", join(folder, "data"), "-p", String(port), ...SETTINGS.flatMap((line) => ["-c", line])],
    // A dead server's number may live on in a zombie or another program. Postgres disregards the one named here,
    // which is safer than deleting a file that a rival may just have rewritten.
    env: stale && !isPostgres(stale.pid) ? { PG_GRANDPARENT_PID: String(stale.pid) } : {},
  });
  child.unref();
  while (!findPostmaster(home)?.ready) {
    const outcome = await Promise.race([failure, sleep(POLL_MS)]);
    if (outcome !== undefined) return outcome;
  }
  return null;
}

/** A fast shutdown: open transactions are rolled back and the data is flushed. */
export async function stopPostmaster(home: string, { pid }: Postmaster): Promise<void> {
  // Windows has no signals: there, pg_ctl emulates them.
  if (process.platform === "win32") spawnSync(join(binariesFor({}), "pg_ctl"), ["kill", "INT", String(pid)]);
  else process.kill(pid, "SIGINT");
  while (findPostmaster(home)?.pid === pid) await sleep(POLL_MS);
}

function isPostgres(pid: number): boolean {
  return /postgres(\.exe)?$/.test(commandOf(pid) ?? "");
}

function pidFile(home: string): string {
  return join(home, "data", "postmaster.pid");
}

function readPidFile(home: string): Postmaster | null {
  try {
    const lines = readFileSync(pidFile(home), "utf8").split("\n");
    const pid = Number(lines[0]);
    return pid > 0 ? { pid, port: Number(lines[3]), ready: lines[7]?.trim() === "ready" } : null;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
    throw error;
  }
}

/** A power cut can leave the file without a number, and Postgres would never start again. A young one is a rival's. */
function removeTornPidFile(home: string): void {
  const file = statSync(pidFile(home), { throwIfNoEntry: false });
  if (file && Date.now() - file.mtimeMs > 2000 && !readPidFile(home)) rmSync(pidFile(home), { force: true });
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

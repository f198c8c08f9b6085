import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, openSync, readFileSync, statSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Account, reachesByHandle } from "./account.ts";
import { binariesFor } from "./binaries.ts";

export interface Program {
  child: ChildProcess;
  /** Null after a success, or else the program's own account of the failure. */
  failure: Promise<string | null>;
}

export interface Launch {
  home: string;
  account: Account;
  /** Given the path by which the program reaches `home`. */
  args(home: string): string[];
  env?: Record<string, string>;
}

const LOG_LIMIT = 10_000_000;

/** Starts a Postgres program in a session of its own, so that a user's Ctrl-C does not reach it. */
export function launch(name: "initdb" | "postgres", { home, account, args, env }: Launch): Program {
  const path = join(binariesFor(account), name);
  const logPath = join(dirname(home), "postgres.log");
  const log = openSync(logPath, "a", 0o600);
  if (statSync(logPath).size > LOG_LIMIT) truncateSync(logPath);
  const logStart = statSync(logPath).size;
  const handle = reachesByHandle(account) ? [openSync(home, "r")] : [];
  try {
    const child = spawn(path, args(handle.length > 0 ? "/proc/self/fd/3" : home), {
      ...account,
      cwd: "/",
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: "C", TZ: "UTC", ...env },
      stdio: ["ignore", log, log, ...handle],
      detached: true,
      windowsHide: true,
    });
    const failure = new Promise<string | null>((resolve) => {
      child.once("error", (error) => resolve(error.message));
      child.once("exit", (status, signal) =>
        resolve(status === 0 ? null : (complaintIn(logPath, logStart) ?? `${name} ended with ${signal ?? status}`)),
      );
    });
    return { child, failure };
  } finally {
    for (const descriptor of [log, ...handle]) closeSync(descriptor);
  }
}

function complaintIn(logPath: string, start: number): string | undefined {
  try {
    return /(?:FATAL|PANIC|error|^postgres): +(.+)/m.exec(readFileSync(logPath).subarray(start).toString())?.[1];
  } catch {
    return undefined;
  }
}

import { createWriteStream, existsSync, realpathSync, rmSync, statSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import type { Writable } from "node:stream";
import { Option } from "commander";
import { fileError } from "./files.ts";

export const STANDARD_OUTPUT = "-";
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function outputOption(): Option {
  return new Option("-o, --output <file>", "the file to write; - for standard output").default(STANDARD_OUTPUT);
}

/** Writes to a file, which takes its name only once it is whole, or to standard output. */
export async function writeOutput(path: string, write: (output: Writable) => Promise<void>): Promise<void> {
  if (path === STANDARD_OUTPUT) return await write(process.stdout);
  const before = existsSync(path) ? statSync(path) : undefined;
  // A device or a named pipe must not be replaced by a file.
  const inPlace = before !== undefined && !before.isFile();
  const target = before && !inPlace ? realpathSync(path) : path;
  const draft = inPlace ? path : `${target}.${process.pid}.part`;
  const leave = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  if (!inPlace) for (const signal of STOP_SIGNALS) process.once(signal, leave);
  try {
    await write(createWriteStream(draft, { mode: before?.mode, flush: !inPlace }));
    if (!inPlace) await rename(draft, target);
  } catch (error) {
    if (!inPlace && existsSync(draft)) await rm(draft);
    const { syscall = "" } = error as NodeJS.ErrnoException;
    if (!/^(open|write|fsync|rename)$/.test(syscall)) throw error;
    throw fileError("write", path, error);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, leave);
  }
}

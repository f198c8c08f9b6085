import { once } from "node:events";
import { inspect } from "node:util";

const ERASE_LINE = "\r\x1b[K";

let status = "";

/** One line of results. Waits for a slow reader, so that output does not pile up in memory. */
export async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, "drain");
}

/** One line on standard error. It may quote a user's file, whose control characters must not reach the terminal. */
export function warn(message: string): void {
  const line = message.replace(/[\s\p{Cc}]+/gu, " ").trim();
  process.stderr.write(`${status && ERASE_LINE}${line}\n${status}`);
}

/** Rewrites the line that stays below the warnings. An empty text removes it. */
export function showStatus(text: string): void {
  status = text.slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(ERASE_LINE + status);
}

export function reportFailure(error: unknown): void {
  process.exitCode = 1;
  if (process.env.CURSUS_DEBUG) {
    process.stderr.write(`${inspect(error)}\n`);
    return;
  }
  // A failure to connect to a host with several addresses has a code and no message.
  const { message, code } = Object(error) as NodeJS.ErrnoException;
  warn(`error: ${message || code || error}`);
}

/** "1 article", "1,200 articles". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? singular : plural}`;
}

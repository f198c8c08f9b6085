import { setTimeout } from "node:timers/promises";
import { DownloadError, download, shownAddress } from "./download.ts";
import type { Source } from "./sources.ts";

export interface WatchOptions {
  intervalMs: number;
  /** Ends the watch, once the change in hand is dealt with. */
  signal: AbortSignal;
  /** Given the feed each time it has changed. If it throws, the same version is asked for again. */
  onChange(feed: Source): Promise<void>;
  onFailure(file: string, cause: string, waitMs: number): void;
}

const LONGEST_BACK_OFF_MS = 3_600_000;
const LONGEST_WAIT_MS = 24 * 3_600_000;

/** Polls an address with conditional requests. Each failure in a row doubles the wait. */
export async function watchFeed(address: string, options: WatchOptions): Promise<void> {
  const { intervalMs, signal, onChange, onFailure } = options;
  const file = shownAddress(address);
  let conditions: Record<string, string> = {};
  for (let failures = 0; !signal.aborted; ) {
    let waitMs = intervalMs;
    try {
      const fetched = await download(address, { conditions, signal });
      if (fetched.bytes.length > 0) await onChange({ file, open: async () => fetched });
      [conditions, failures] = [fetched.conditions, 0];
    } catch (error) {
      if (signal.aborted) return;
      const backOffMs = Math.min(intervalMs * 2 ** ++failures, LONGEST_BACK_OFF_MS);
      const askedMs = error instanceof DownloadError ? error.retryAfterMs : 0;
      waitMs = Math.min(Math.max(intervalMs, backOffMs, askedMs), LONGEST_WAIT_MS);
      onFailure(file, (error as Error).message, waitMs);
    }
    await setTimeout(waitMs, undefined, { signal }).catch(() => {});
  }
}

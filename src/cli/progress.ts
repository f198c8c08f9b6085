import { statSync } from "node:fs";
import { counted, showStatus } from "./terminal.ts";

export interface Progress {
  /** Read so far. */
  bytes: number;
  /** Dealt with so far. */
  articles: number;
}

const BAR_WIDTH = 24;
const REDRAW_MS = 100;

/** On a terminal, draws `progress` as it changes, until the returned function is called. */
export function showProgress(paths: string[], progress: Progress): () => void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return () => {};
  const total = paths.reduce((sum, path) => sum + sizeOf(path), 0);
  const draw = (): void => showStatus(progressLine(progress, total));
  draw();
  const timer = setInterval(draw, REDRAW_MS);
  return () => {
    clearInterval(timer);
    showStatus("");
  };
}

/** With no bar where `total` is unknown (NaN). */
export function progressLine({ bytes, articles }: Progress, total: number): string {
  const counts = `${(bytes / 1e6).toFixed(1)} MB read, ${counted(articles, "article")} done`;
  if (!(total > 0)) return counts;
  const share = Math.min(bytes / total, 1);
  const bar = "█".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
  return `${bar} ${String(Math.floor(share * 100)).padStart(3)}%  ${counts}`;
}

function sizeOf(path: string): number {
  try {
    const file = statSync(path);
    return file.isFile() ? file.size : Number.NaN;
  } catch {
    return Number.NaN; // Standard input, an address, or a file whose reading will say what is wrong.
  }
}

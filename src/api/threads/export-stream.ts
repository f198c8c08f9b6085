import { on } from "node:events";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { type ExportRequest, exportTable } from "../../pipeline/index.ts";
import type { Database } from "../../store/index.ts";
import type { Apart } from "./threads.ts";

/** The thread's side: it sends a piece, waits to hear whether another is wanted, and ends with null. */
export async function exportThrough(database: Database, request: ExportRequest, port: MessagePort): Promise<void> {
  const replies = on(port, "message");
  try {
    for await (const piece of (await exportTable(database, request)).pieces) {
      port.postMessage(piece);
      const [isWanted] = (await replies.next()).value;
      if (!isWanted) return;
    }
    port.postMessage(null);
  } finally {
    await replies.return?.();
  }
}

/** The pieces of an export that another thread writes, no faster than they are taken. */
export async function* exportedApart(apart: Apart, request: ExportRequest): AsyncIterable<string | Uint8Array> {
  const { port1: near, port2: far } = new MessageChannel();
  const failed = new AbortController();
  const job = apart("export", request, far).catch((error) => failed.abort(error));
  try {
    for await (const [piece] of on(near, "message", { signal: failed.signal })) {
      if (piece === null) return;
      yield piece;
      near.postMessage(true);
    }
  } catch (error) {
    throw failed.signal.reason ?? error;
  } finally {
    near.postMessage(false);
    await job;
    near.close();
  }
}

import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "../../store/index.ts";
import { type Route, sendJson } from "../exchange.ts";

const PATIENCE_MS = 2000;

/** Answers 200 while queries can be answered, which with a replica needs no primary. */
export function readyRoute({ pool }: Database, closing: AbortSignal): Route {
  // Anyone may ask, so those who ask at once share one probe.
  let probe: Promise<boolean> | undefined;
  async function answers(): Promise<boolean> {
    const [{ status }] = await Promise.allSettled([pool.query("SELECT 1")]);
    probe = undefined;
    return status === "fulfilled";
  }

  return async (exchange) => {
    if (closing.aborted) return sendJson(exchange, 503, { status: "stopping" });
    probe ??= answers();
    const isReady = await Promise.race([probe, sleep(PATIENCE_MS, false, { ref: false })]);
    sendJson(exchange, isReady ? 200 : 503, { status: isReady ? "ready" : "no database" });
  };
}

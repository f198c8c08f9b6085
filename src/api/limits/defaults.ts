import type { Limits } from "../options.ts";

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 2_000_000,
  editorBodyBytes: 32_000_000,
  depth: 20,
  aliases: 100,
  fields: 1000,
  cost: 250_000,
  requestsPerMinute: 60_000,
  requestsAtOnce: 500,
  subscriptions: 1000,
  statementSeconds: 10,
  exportsAtOnce: 3,
  exportSeconds: 3600,
  shutdownSeconds: 8,
};

/** Neither a timer nor Postgres takes more milliseconds than a 32-bit integer holds. */
const MOST_SECONDS = 2_000_000;

export function limitsOf(given: Partial<Limits> = {}): Limits {
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of chosen) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new Error(`there is no limit ${JSON.stringify(name)}; there are ${Object.keys(DEFAULT_LIMITS).join(", ")}`);
    }
    const isTime = name.endsWith("Seconds");
    if (isTime ? value > 0 && value <= MOST_SECONDS : Number.isSafeInteger(value) && value > 0) continue;
    throw new Error(`the limit ${name} is ${isTime ? `over 0 and at most ${MOST_SECONDS}` : "a whole number from 1"}`);
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(chosen) };
}

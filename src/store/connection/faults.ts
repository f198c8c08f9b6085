/** Postgres's, Prisma's and the system's codes, then the messages that `pg` gives without one. */
const CONNECTION_LOST =
  /^(08...|57P0.|P1001|P1017|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN)$|^Connection terminated|^timeout exceeded when trying to connect|^Client has encountered a connection error/;

/** The codes and messages of an error and of its causes: Prisma wraps the driver's error in its own. */
export function signsOf(error: unknown, depth = 0): string[] {
  if (typeof error !== "object" || error === null || depth > 4) return [];
  const { code, originalCode, message, cause, meta } = error as Record<string, unknown>;
  const wrapped = cause ?? (meta as { driverAdapterError?: unknown } | undefined)?.driverAdapterError;
  return [...[code, originalCode, message].filter((sign) => typeof sign === "string"), ...signsOf(wrapped, depth + 1)];
}

/** Whether the database has stopped or crashed, or cannot be reached. */
export function isDatabaseAway(error: unknown): boolean {
  return signsOf(error).some((sign) => CONNECTION_LOST.test(sign));
}

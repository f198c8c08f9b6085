import { GraphQLError } from "graphql";
import type { Logger } from "pino";
import { QuestionError } from "../store/index.ts";
import { Refusal } from "./errors.ts";

const STATEMENT_CANCELLED = /^57014$/;
/** Postgres's, Prisma's and the system's codes, then the messages that `pg` gives without one. */
const DATABASE_AWAY =
  /^(08...|57P0.|40001|53300|P1001|P1017|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN)$|^Connection terminated|^timeout exceeded when trying to connect|^Client has encountered a connection error/;

/** Prisma wraps the driver's error in its own. */
function signsOf(error: unknown, depth = 0): string[] {
  if (typeof error !== "object" || error === null || depth > 4) return [];
  const { code, originalCode, message, cause, meta } = error as Record<string, unknown>;
  const wrapped = cause ?? (meta as { driverAdapterError?: unknown } | undefined)?.driverAdapterError;
  return [...[code, originalCode, message].filter((sign) => typeof sign === "string"), ...signsOf(wrapped, depth + 1)];
}

/** Whether the same question may well be answered a moment later. */
export function isPassing(error: unknown): boolean {
  return signsOf(error).some((sign) => STATEMENT_CANCELLED.test(sign) || DATABASE_AWAY.test(sign));
}

/** One failed statement fails every field that waited for it. */
const logged = new WeakSet<object>();

/** What the client is told of an error. The details of one that is not the client's to mend go to the log alone. */
export function refusalFor(error: unknown, log: Logger): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof QuestionError) return new Refusal(400, error.code, error.message);
  if (signsOf(error).some((sign) => STATEMENT_CANCELLED.test(sign))) {
    const message = "The database took longer than the limit `statementSeconds`. Ask for less, or narrow the question.";
    return new Refusal(503, "STATEMENT_TIMEOUT", message);
  }
  const isAway = isPassing(error);
  if (!logged.has(Object(error)))
    log.error({ err: error }, isAway ? "the database does not answer" : "unexpected error");
  logged.add(Object(error));
  return isAway
    ? new Refusal(503, "DATABASE_UNAVAILABLE", "The database does not answer. Ask again shortly.", {
        "retry-after": "1",
      })
    : new Refusal(500, "INTERNAL_SERVER_ERROR", "Unexpected error.");
}

/** The same for GraphQL, where the error of a field keeps its place in the answer and leaves the status alone. */
export function maskError(error: unknown, log: Logger): GraphQLError {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  if (cause instanceof GraphQLError) return error as GraphQLError;
  const { status, code, message, headers } = refusalFor(cause, log);
  const { nodes, path } = error instanceof GraphQLError ? error : ({} as Partial<GraphQLError>);
  return new GraphQLError(message, { nodes, path, extensions: path ? { code } : { code, http: { status, headers } } });
}

import { GraphQLError } from "graphql";
import type { Logger } from "pino";
import { isDatabaseAway, QuestionError, signsOf } from "../store/index.ts";
import { Refusal } from "./errors.ts";

const STATEMENT_CANCELLED = /^57014$/;
/** A replica has cancelled the statement to keep up, or the server has no connection to spare. */
const DATABASE_BUSY = /^(40001|53300)$/;

/** Whether the same question may well be answered a moment later. */
export function isPassing(error: unknown): boolean {
  return (
    isDatabaseAway(error) || signsOf(error).some((sign) => STATEMENT_CANCELLED.test(sign) || DATABASE_BUSY.test(sign))
  );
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

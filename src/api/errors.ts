import { GraphQLError } from "graphql";
import { maskError } from "graphql-yoga";
import { QuestionError } from "../store/index.ts";

export function codedError(code: string, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}

/** Shows the errors that are the asker's to mend, with their code, and hides all others. */
export function maskUnexpected(error: unknown, message: string): Error {
  if (error instanceof GraphQLError && error.originalError instanceof QuestionError) {
    // Yoga logs the errors that it is handed a replacement for, so this one is changed in place.
    error.extensions.code = error.originalError.code;
    return error;
  }
  return maskError(error, message, false);
}

/** For a row that another row points to: it is missing only if a write came between two reads of one request. */
export function stillThere<Row>(row: Row | null): Row {
  if (row) return row;
  throw codedError("BASE_CHANGED", "The base changed while this answer was being read. Ask again.");
}

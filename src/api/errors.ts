import { GraphQLError } from "graphql";

export function codedError(code: string, message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code } });
}

/** Turns a whole request away, with an HTTP status. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: string;
  readonly headers: Record<string, string>;

  constructor(status: number, code: string, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.headers = headers;
  }
}

/** For a row that another row points to: it is missing only if a write came between two reads of one request. */
export function stillThere<Row>(row: Row | null): Row {
  if (row) return row;
  throw codedError("BASE_CHANGED", "The base changed while this answer was being read. Ask again.");
}

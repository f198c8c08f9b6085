import type { IncomingMessage, ServerResponse } from "node:http";
import type { Refusal } from "./errors.ts";

export type RouteName =
  "graphql" | "subscription" | "graphiql" | "export" | "web" | "health" | "ready" | "metrics" | "other";

/** One request and its answer, with what the log and the metrics keep of them. */
export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  route: RouteName;
  /** Whether the request carries the write token. */
  isEditor: boolean;
  operation?: string;
  /** The fields of a mutation. */
  mutations?: string[];
  codes?: string[];
}

export type Route = (exchange: Exchange) => unknown;

export function send({ request, response }: Exchange, status: number, type: string, body: string | Buffer): void {
  response.writeHead(status, { "content-type": type, "content-length": Buffer.byteLength(body) });
  if (request.complete) return void response.end(body);
  // Ending may close the connection, and a client that is still sending would then never see the answer.
  response.write(body);
  request.once("end", () => response.end()).resume();
}

export function sendJson(exchange: Exchange, status: number, value: unknown): void {
  send(exchange, status, "application/json; charset=utf-8", JSON.stringify(value));
}

/** In the form of GraphQL's errors, whatever the route. */
export function refuse(exchange: Exchange, { status, code, message, headers }: Refusal): void {
  exchange.codes = [code];
  // An answer that has begun is broken off, so that no client takes a part for the whole.
  if (exchange.response.headersSent || exchange.response.destroyed) return void exchange.response.destroy();
  for (const [name, value] of Object.entries(headers)) exchange.response.setHeader(name, value);
  sendJson(exchange, status, { errors: [{ message, extensions: { code } }] });
}

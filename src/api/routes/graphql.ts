import { type ExecutionArgs, getOperationAST, Kind } from "graphql";
import { createYoga, isAsyncIterable, type Plugin } from "graphql-yoga";
import type { Logger } from "pino";
import { adoptOwnFiles, type Database } from "../../store/index.ts";
import type { Tokens } from "../access/index.ts";
import { createContext } from "../context.ts";
import { Refusal } from "../errors.ts";
import type { Exchange, Route } from "../exchange.ts";
import { checkCost, documentReader, limitBody } from "../limits/index.ts";
import { maskError } from "../mask.ts";
import type { Limits } from "../options.ts";
import type { RequestContext } from "../request-context.ts";
import { schema } from "../schema.ts";
import type { Watch } from "../subscriptions/index.ts";
import type { Threads } from "../threads/index.ts";
import { compiledQueries } from "./compiled-queries.ts";
import { rereading } from "./rereading.ts";

interface Parts {
  /** An editor reads what they have just written, which a replica may not have yet. */
  databases: { primary: Database; readers: Database; editors: Database };
  limits: Limits;
  tokens: Tokens;
  threads: Threads;
  watch: Watch;
  log: Logger;
}

type ServerContext = { exchange: Exchange };

/** How soon the server sees what another process has done to the user's own grammars. */
const GRAMMARS_TRUSTED_MS = 500;
const LONGEST_LOGGED_NAME = 60;
const NO_CACHE = { get: () => undefined, set: () => {} };

/** Gives a code to the errors that come without one, which are those of variables, and notes them all. */
const errorCodes: Plugin<object, ServerContext> = {
  onResultProcess({ result, serverContext: { exchange } }) {
    if (isAsyncIterable(result) || Array.isArray(result) || !result.errors) return;
    for (const { extensions } of result.errors) extensions.code ??= "BAD_REQUEST";
    exchange.codes = [...new Set(result.errors.map(({ extensions }) => String(extensions.code)))];
  },
};

export function graphqlRoute({ databases, limits, tokens, threads, watch, log }: Parts): Route {
  const readDocument = documentReader(limits);

  /** Refuses an operation, or makes the context of its resolvers. */
  async function admit(args: ExecutionArgs, exchange: Exchange): Promise<RequestContext | object> {
    const operation = getOperationAST(args.document, args.operationName);
    if (!operation) return {};
    const requireEditor = (): void => tokens.requireEditor(exchange);
    exchange.operation = operation.name?.value.slice(0, LONGEST_LOGGED_NAME);
    let database = exchange.isEditor ? databases.editors : databases.readers;
    if (operation.operation === "mutation") {
      requireEditor();
      exchange.mutations = operation.selectionSet.selections.flatMap((node) =>
        node.kind === Kind.FIELD ? node.name.value : [],
      );
      database = databases.primary;
    }
    checkCost(args, operation, limits.cost);
    if (operation.operation === "subscription") {
      exchange.route = "subscription";
      // Else nginx holds the events back.
      exchange.response.setHeader("x-accel-buffering", "no");
      database = databases.readers;
    }
    await adoptOwnFiles(database, { maxAge: exchange.mutations ? 0 : GRAMMARS_TRUSTED_MS });
    const lent = { apart: threads.on(database), follow: watch.followerFor(exchange), itemsGiven: 0, heldMs: 0, limits };
    return Object.assign(createContext(database, requireEditor), lent);
  }

  async function beforeRunning({ args }: { args: ExecutionArgs & { contextValue: ServerContext } }): Promise<void> {
    Object.assign(args.contextValue, await admit(args, args.contextValue.exchange));
  }

  const guards: Plugin<ServerContext, ServerContext> = {
    onParse: ({ setParseFn }) => setParseFn((query) => readDocument(String(query))),
    onExecute: beforeRunning,
    onSubscribe: beforeRunning,
    // The next query sees a change to the grammars at once. The write stands even if this fails.
    onExecutionResult: ({ context }) => context.exchange.mutations && adoptOwnFiles(databases.editors).catch(() => {}),
  };

  const yoga = createYoga<ServerContext>({
    schema: schema as never,
    plugins: [guards, compiledQueries, rereading, errorCodes],
    maskedErrors: { maskError: (error) => maskError(error, log) },
    // Yoga's cache of documents is bounded in number but not in size. That of validations follows ours.
    parserAndValidationCache: { documentCache: NO_CACHE, errorCache: NO_CACHE },
    multipart: false,
    // The server does these itself, for all its routes.
    cors: false,
    graphiql: false,
    landingPage: false,
    logging: false,
    maxRequestBodySize: false,
  });

  return async (exchange) => {
    const { method, headers } = exchange.request;
    if (method === "POST" && !/^application\/json\s*(;|$)/.test(headers["content-type"] ?? "")) {
      throw new Refusal(415, "BAD_REQUEST", "Send the query as JSON, with `Content-Type: application/json`.");
    }
    await limitBody(exchange, limits);
    await yoga(exchange.request, exchange.response, { exchange });
  };
}

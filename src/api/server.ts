import http from "node:http";
import { createYoga } from "graphql-yoga";
import { adoptOwnFiles, type Database } from "../store/index.ts";
import { createContext } from "./context.ts";
import { maskUnexpected } from "./errors.ts";
import { EXAMPLES } from "./examples.ts";
import { EXPORT_PATH, exportRoute } from "./export-route.ts";
import { schema } from "./schema.ts";
import { serveWebApp } from "./web-app.ts";
import { checkWriteToken } from "./write-token.ts";

export interface ServerOptions {
  database: Database;
  /** The secret that editors send. Without one, the server only reads. */
  writeToken?: string;
}

const ENDPOINT = "/graphql";
/** How soon the server sees what another process has done to the user's own grammars. */
const GRAMMARS_TRUSTED_MS = 500;

/** A server that is not yet listening. Closing it leaves the database open. */
export function createServer({ database, writeToken }: ServerOptions): http.Server {
  const yoga = createYoga({
    schema,
    graphqlEndpoint: ENDPOINT,
    context: async ({ request }) => {
      await adoptOwnFiles(database, { maxAge: GRAMMARS_TRUSTED_MS });
      return createContext(database, () => checkWriteToken(writeToken, request.headers.get("authorization")));
    },
    maskedErrors: { maskError: maskUnexpected },
    // Yoga would let the pages of any site read the base.
    cors: false,
    landingPage: false,
    multipart: false,
    graphiql: { title: "Cursus", defaultTabs: EXAMPLES.map((query) => ({ query })) },
    // This page holds all its scripts, some nine megabytes, which only a visit should load.
    renderGraphiQL: async (options) => (await import("@graphql-yoga/render-graphiql")).renderGraphiQL(options),
  });

  const sendExport = exportRoute(database);
  return http.createServer((request, response) => {
    if (request.url?.startsWith(EXPORT_PATH)) void sendExport(request, response);
    else if (!serveWebApp(request, response)) void yoga(request, response);
  });
}

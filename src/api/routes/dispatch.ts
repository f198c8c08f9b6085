import type { IncomingMessage, RequestListener } from "node:http";
import type { Logger } from "pino";
import { siteCheck, type Tokens } from "../access/index.ts";
import { Refusal } from "../errors.ts";
import { type Exchange, type Route, type RouteName, refuse, send, sendJson } from "../exchange.ts";
import { clientLimits } from "../limits/index.ts";
import { refusalFor } from "../mask.ts";
import type { Metrics } from "../metrics.ts";
import type { Limits, ServerSettings } from "../options.ts";
import { EXPORT_PATH } from "./export.ts";
import { sendGraphiql } from "./graphiql.ts";
import { isWebAppPath, sendWebApp } from "./web-app.ts";

interface Parts {
  settings: ServerSettings;
  limits: Limits;
  tokens: Tokens;
  log: Logger;
  metrics: Metrics;
  routes: Record<"graphql" | "export" | "ready", Route>;
}

/** As nginx has it: the client left before the answer began. */
const CLIENT_LEFT = 499;
const FIXED_PATHS = new Map<string, RouteName>([
  ["/health", "health"],
  ["/ready", "ready"],
  ["/metrics", "metrics"],
]);

function routeOf({ url = "", method, headers }: IncomingMessage): RouteName {
  const [path] = url.split("?", 1);
  if (path === "/graphql") {
    return (method === "GET" || method === "HEAD") && headers.accept?.includes("text/html") ? "graphiql" : "graphql";
  }
  if (path.startsWith(EXPORT_PATH)) return "export";
  return FIXED_PATHS.get(path) ?? (isWebAppPath(path) ? "web" : "other");
}

export function requestListener({ settings, limits, tokens, log, metrics, routes }: Parts): RequestListener {
  const checkSite = siteCheck(settings);
  const clients = clientLimits(settings, limits);

  async function answer(exchange: Exchange, client: string): Promise<unknown> {
    const { route, request, response } = exchange;
    // A probe knows the server by any name and has no token. It learns nothing of the base.
    if (route !== "health" && route !== "ready") {
      checkSite(exchange);
      await clients.admit(exchange, client);
    }
    if (route === "other") throw new Refusal(404, "NOT_FOUND", "Nothing is at this address. The API is at /graphql.");
    const { method } = request;
    const allow = route === "graphql" ? "GET, POST" : "GET, HEAD";
    if (method === "OPTIONS") return response.writeHead(204, { allow }).end();
    if (method !== "GET" && method !== (route === "graphql" ? "POST" : "HEAD")) {
      throw new Refusal(405, "BAD_METHOD", `This address takes ${allow}.`, { allow });
    }
    if (route === "health") return sendJson(exchange, 200, { status: "alive" });
    if (route === "ready") return await routes.ready(exchange);
    // The web app holds no data, and asks for the token itself.
    if (route === "web") return await sendWebApp(exchange);

    exchange.isEditor = tokens.isEditor(request.headers.authorization);
    tokens.requireReader(exchange, route === "graphql" ? "Bearer" : "Basic");
    if (route === "graphiql") return await sendGraphiql(exchange);
    if (route === "metrics")
      return send(exchange, 200, "text/plain; version=0.0.4; charset=utf-8", await metrics.text());
    return await routes[route === "export" ? "export" : "graphql"](exchange);
  }

  function record(exchange: Exchange, client: string, ms: number): void {
    const { request, response, route, operation, mutations, codes } = exchange;
    const status = response.headersSent ? response.statusCode : CLIENT_LEFT;
    metrics.record({ route, status, codes }, ms / 1000);
    const isRoutine = status === 200 && (route === "health" || route === "ready" || route === "metrics");
    const line = {
      method: request.method,
      route,
      status,
      ms: Math.round(ms * 10) / 10,
      client,
      operation,
      mutations,
      codes,
    };
    log[isRoutine ? "debug" : "info"](line, "request");
  }

  return (request, response) => {
    const start = performance.now();
    const exchange: Exchange = { request, response, route: routeOf(request), isEditor: false };
    const client = clients.addressOf(request);
    response.on("close", () => record(exchange, client, performance.now() - start));
    response.setHeader("x-content-type-options", "nosniff");
    response.setHeader("cross-origin-resource-policy", "same-origin");
    response.setHeader("cache-control", "no-store");
    answer(exchange, client).catch((error) => refuse(exchange, refusalFor(error, log)));
  };
}

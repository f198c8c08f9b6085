import { type Exchange, send } from "../exchange.ts";
import { EXAMPLES } from "./examples.ts";
import { setPageHeaders } from "./web-app.ts";

/** The page is the same for all and holds its own scripts, fonts and workers. It can call no other host. */
const POLICY =
  "default-src 'self' data: blob:; script-src 'unsafe-inline' blob:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** Some nine megabytes, which only a visit should load. */
let page: Promise<Buffer> | undefined;

export async function sendGraphiql(exchange: Exchange): Promise<void> {
  page ??= import("@graphql-yoga/render-graphiql").then(({ renderGraphiQL }) =>
    Buffer.from(renderGraphiQL({ title: "Cursus", defaultTabs: EXAMPLES.map((query) => ({ query })) })),
  );
  setPageHeaders(exchange, POLICY);
  send(exchange, 200, "text/html; charset=utf-8", await page);
}

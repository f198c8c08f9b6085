import { readFile } from "node:fs/promises";
import { Refusal } from "../errors.ts";
import { type Exchange, send } from "../exchange.ts";

/** The same folder whether this file runs from `src/` or from `dist/`. */
const BUILT = new URL("../../../dist/web/", import.meta.url);

const ASSET = /^\/(assets\/[\w-]+\.(js|css|svg|woff2))(\?|$)/;

const TYPES: Record<string, string> = {
  html: "text/html; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  css: "text/css; charset=utf-8",
  svg: "image/svg+xml",
  woff2: "font/woff2",
};

/** Even if an article's markup ever reached the page, it could run nothing and call no other host. */
const POLICY =
  "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

export function setPageHeaders({ response }: Exchange, policy: string): void {
  response.setHeader("content-security-policy", policy);
  response.setHeader("x-frame-options", "DENY");
  response.setHeader("cross-origin-opener-policy", "same-origin");
  response.setHeader("referrer-policy", "no-referrer");
}

export function isWebAppPath(path: string): boolean {
  return path === "/" || ASSET.test(path);
}

/** The web app's page, or one of its files. */
export async function sendWebApp(exchange: Exchange): Promise<void> {
  const { request, response } = exchange;
  const [, file = "index.html", extension = "html"] = ASSET.exec(request.url ?? "") ?? [];
  const compressed = /^(js|css)$/.test(extension) && /\bgzip\b/.test(String(request.headers["accept-encoding"]));
  const content = await readFile(new URL(compressed ? `${file}.gz` : file, BUILT)).catch(() => {
    throw new Refusal(404, "NOT_FOUND", "The web app has no such file.");
  });
  setPageHeaders(exchange, POLICY);
  // An asset's name holds the hash of its content.
  response.setHeader("cache-control", extension === "html" ? "no-cache" : "max-age=31536000, immutable");
  response.appendHeader("vary", "accept-encoding");
  if (compressed) response.setHeader("content-encoding", "gzip");
  send(exchange, 200, TYPES[extension], content);
}

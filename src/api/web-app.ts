import { readFile } from "node:fs/promises";
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";

/** The same folder whether this file runs from `src/` or from `dist/`. */
const BUILT = new URL("../../dist/web/", import.meta.url);

const ASSET = /^\/(assets\/[\w-]+\.(js|css|svg|woff2))$/;

const TYPES: Record<string, string> = {
  html: "text/html; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  css: "text/css; charset=utf-8",
  svg: "image/svg+xml",
  woff2: "font/woff2",
};

/** Even if an article's markup ever reached the page, it could run nothing and call no other host. */
const POLICY = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

/** Answers, and gives true, if the request is for the web app's page or one of its files. */
export function serveWebApp(request: IncomingMessage, response: ServerResponse): boolean {
  const [path] = (request.url ?? "").split("?");
  const [, file, extension] = path === "/" ? [path, "index.html", "html"] : (ASSET.exec(path) ?? []);
  if (!file || !extension || (request.method !== "GET" && request.method !== "HEAD")) return false;

  const compressed = /^(js|css)$/.test(extension) && /\bgzip\b/.test(String(request.headers["accept-encoding"]));
  const headers: OutgoingHttpHeaders = {
    "content-type": TYPES[extension],
    // An asset's name holds the hash of its content.
    "cache-control": extension === "html" ? "no-cache" : "max-age=31536000, immutable",
    "content-security-policy": POLICY,
    "x-content-type-options": "nosniff",
    "referrer-policy": "no-referrer",
    vary: "accept-encoding",
    ...(compressed && { "content-encoding": "gzip" }),
  };
  readFile(new URL(compressed ? `${file}.gz` : file, BUILT)).then(
    (content) => response.writeHead(200, { ...headers, "content-length": content.length }).end(content),
    () => response.writeHead(404, { "content-type": "text/plain" }).end("Not found.\n"),
  );
  return true;
}

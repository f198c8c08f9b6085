import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { afterFile } from "./cleanup.ts";

/** A server on loopback that gives its answers in turn, and then the last again. */
export async function feedServer(...answers: ((response: ServerResponse) => unknown)[]) {
  const requests: IncomingHttpHeaders[] = [];
  const server = createServer((request, response) => {
    answers[Math.min(requests.push(request.headers), answers.length) - 1](response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterFile(() => server.close().closeAllConnections());
  return { requests, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/feed` };
}

export const rss = (...items: string[]) =>
  `<rss version="2.0"><channel><title>The Bugle</title><link>https://bugle.example</link>${items.map((item) => `<item>${item}</item>`).join("\n")}</channel></rss>`;

import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { createClient } from "graphql-sse";
import { onTestFinished, vi } from "vitest";

export const JSON_TYPE = { "content-type": "application/json" };

/** Unlike `fetch`, this sends any header, Host too. A body in pieces goes with no stated length. */
export async function call(url: string, headers = {}, body?: string | string[], method = body ? "POST" : "GET") {
  const sent = request(url, { method, headers, agent: false });
  if (Array.isArray(body)) for (const piece of body) sent.write(piece);
  sent.end(typeof body === "string" ? body : undefined);
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  const content = await text(response);
  const json =
    /^application\/(graphql-response\+)?json\b/.test(response.headers["content-type"] ?? "") && content
      ? JSON.parse(content)
      : {};
  return {
    ...json,
    status: response.statusCode,
    headers: response.headers,
    content,
    code: json.errors?.[0].extensions.code,
  };
}

export const post = (origin: string, query: string, headers = {}, variables?: object) =>
  call(`${origin}/graphql`, { ...JSON_TYPE, ...headers }, JSON.stringify({ query, variables }));

export const until = <Value>(check: () => Value | Promise<Value>) =>
  vi.waitFor(check, { timeout: 60_000, interval: 50 });

/** Subscribes with the usual client, and returns once the server has accepted. */
export async function subscribe(origin: string, query: string, variables?: Record<string, unknown>) {
  const events = [];
  const errors = [];
  const client = createClient({ url: `${origin}/graphql`, retryAttempts: 0 });
  onTestFinished(() => client.dispose());
  await new Promise((connected, error) =>
    client.subscribe(
      { query, variables },
      {
        next: (result) => (result.errors ? errors.push(...result.errors) : events.push(Object.values(result.data)[0])),
        error,
        complete() {},
      },
      { connected },
    ),
  );
  return { events, errors, leave: () => client.dispose() };
}

export async function metric(origin: string, name: string) {
  const { content } = await call(`${origin}/metrics`);
  return Number(
    content
      .split("\n")
      .find((line) => line.startsWith(`${name} `))
      ?.slice(name.length),
  );
}

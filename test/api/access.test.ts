import { describe, expect, test } from "vitest";
import { serveDatabase } from "../../src/api/index.ts";
import { feedServer } from "../support/feed-server.ts";
import { scratchFile } from "../support/folders.ts";
import { ARTICLES } from "./articles.ts";
import { serve } from "./client.ts";
import { call, post } from "./http.ts";

const [WRITE, READ] = ["the-write-secret", "the-read-secret"];
const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
const basic = (pair: string) => ({ authorization: `Basic ${btoa(pair)}` });
const COUNT = "{ base { articleCount } }";
const ADD =
  'mutation { ingestArticles(articles: [{ text: "The Danish finance minister, Ida Brenn, spoke." }]) { added } }';
const DATA_PATHS = ["/graphql?query={base{articleCount}}", "/export/people.csv", "/metrics"];

const open = await serve(ARTICLES, WRITE, {
  allowedHosts: ["News.example"],
  allowedOrigins: ["https://desk.example/"],
});
const closed = await serve(ARTICLES, WRITE, { readToken: READ });

test("the server listens on loopback, even when given an empty host", async () => {
  const server = await serveDatabase(open.database, { port: 0, host: "", logLevel: "silent" });
  await server.close();
  for (const url of [open.origin, server.url]) expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
});

test.each([
  [{ readToken: "same", writeToken: "same" }, /must differ/],
  [{ writeToken: "jeton secret " }, /printable ASCII/],
  [{ allowedHosts: ["https://news.example"] }, /an allowed host is a name/],
  [{ allowedOrigins: ["desk.example"] }, /an allowed origin is written like/],
  [{ trustedProxies: ["nginx"] }, /a trusted proxy is an address/],
  [{ limits: { costs: 1 } }, /no limit "costs"/],
  [{ limits: { depth: 0 } }, /whole number from 1/],
])("it does not start with %j", async (settings, message) => {
  await expect(serveDatabase(open.database, { port: 0, ...settings })).rejects.toThrow(message);
});

describe("with a read token", () => {
  test.each(DATA_PATHS)("%s needs it, or the write token", async (path) => {
    const url = closed.origin + path;
    for (const headers of [{}, bearer("wrong"), bearer(READ.slice(1)), bearer(""), basic(":"), basic("me:wrong")]) {
      expect(await call(url, headers)).toMatchObject({ status: 401, code: "UNAUTHENTICATED" });
    }
    for (const headers of [bearer(READ), bearer(WRITE), basic(`me:${READ}`), basic(`${READ}:`)]) {
      expect(await call(url, headers)).toMatchObject({ status: 200, code: undefined });
    }
  });

  test("so do introspection and subscriptions", async () => {
    for (const query of ["{ __schema { types { name } } }", 'subscription { newHolders(role: "mayor") { cursor } }']) {
      expect((await post(closed.origin, query, { accept: "text/event-stream" })).status).toBe(401);
    }
  });

  test("a browser is made to ask for it at GraphiQL and at an export, and not behind the web app's back", async () => {
    const challenge = async (path, headers) => (await call(closed.origin + path, headers)).headers["www-authenticate"];
    expect(await challenge("/graphql", { accept: "text/html" })).toMatch(/^Basic /);
    expect(await challenge("/export/people.csv", {})).toMatch(/^Basic /);
    expect(await challenge("/graphql?query={__typename}", {})).toMatch(/^Bearer /);
  });

  test("the probes and the web app's empty page need none", async () => {
    for (const path of ["/health", "/ready", "/"]) expect((await call(closed.origin + path)).status).toBe(200);
  });

  test("it does not write, nor does a write token that a browser would repeat unasked", async () => {
    for (const headers of [bearer(READ), basic(`me:${WRITE}`)]) {
      expect((await post(closed.origin, ADD, headers)).code).toBe("UNAUTHENTICATED");
    }
    expect((await post(closed.origin, ADD, bearer(WRITE))).data).toEqual({ ingestArticles: { added: 1 } });
  });
});

describe("host names", () => {
  test.each([...DATA_PATHS, "/"])("%s is refused to a page whose name was pointed at the server", async (path) => {
    for (const host of [
      "rebound.example:4000",
      "localhost.rebound.example",
      "127.0.0.1.rebound.example",
      "a@localhost",
    ]) {
      const answer = await call(open.origin + path, { host, origin: `http://${host}` });
      expect(answer).toMatchObject({ status: 403, code: "HOST_NOT_ALLOWED" });
      expect(answer.errors[0].message).toContain("--allow-host");
    }
    const proxied = await call(open.origin + path, { "x-forwarded-host": "rebound.example" });
    expect(proxied.code).toBe("HOST_NOT_ALLOWED");
  });

  test.each(["localhost:4000", "app.localhost", "[::1]:4000", "192.0.2.7:8080", "news.example", "NEWS.example.:443"])(
    "%s is answered",
    async (host) => {
      expect((await post(open.origin, COUNT, { host })).data.base.articleCount).toBeGreaterThan(0);
    },
  );

  test("a probe may use any", async () => {
    expect((await call(`${open.origin}/ready`, { host: "cursus.svc" })).status).toBe(200);
  });
});

describe("other sites", () => {
  const FOREIGN = ["https://other.example", "null", "http://127.0.0.1:1", "https://desk.example.other.example"];

  test.each(DATA_PATHS)("cannot read %s", async (path) => {
    const asImage = { "sec-fetch-site": "cross-site", "sec-fetch-dest": "image" };
    for (const headers of [...FOREIGN.map((origin) => ({ origin })), asImage]) {
      const answer = await call(open.origin + path, headers);
      expect(answer).toMatchObject({ status: 403, code: "ORIGIN_NOT_ALLOWED" });
      expect(answer.headers["access-control-allow-origin"]).toBeUndefined();
    }
  });

  test("cannot write, by a script or by a form, even with the token", async () => {
    const before = await open.ask(COUNT);
    const headers = { origin: FOREIGN[0], ...bearer(WRITE) };
    const form = { ...headers, "content-type": "application/x-www-form-urlencoded" };
    expect((await post(open.origin, ADD, headers)).status).toBe(403);
    expect((await call(`${open.origin}/graphql`, form, `query=${encodeURIComponent(ADD)}`)).status).toBe(403);
    expect((await call(`${open.origin}/graphql`, headers, undefined, "OPTIONS")).status).toBe(403);
    expect(await open.ask(COUNT)).toEqual(before);
  });

  test("may link to the web app", async () => {
    const link = { "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" };
    expect((await call(`${open.origin}/?q=Holbek`, link)).status).toBe(200);
  });

  test("an allowed one passes the preflight, and reads", async () => {
    const origin = "https://desk.example";
    const asked = { origin, "access-control-request-headers": "authorization,content-type" };
    expect(await call(`${open.origin}/graphql`, asked, undefined, "OPTIONS")).toMatchObject({
      status: 204,
      headers: { "access-control-allow-origin": origin, "access-control-allow-headers": "authorization,content-type" },
    });
    for (const path of DATA_PATHS) {
      expect(await call(open.origin + path, { origin })).toMatchObject({
        status: 200,
        headers: { "access-control-allow-origin": origin, vary: "origin" },
      });
    }
  });

  test("the server's own page is none, behind a proxy that keeps the Host or one that replaces it", async () => {
    const origin = "https://news.example";
    for (const headers of [{ origin: open.origin }, { origin, host: "news.example" }, { origin }]) {
      expect((await post(open.origin, COUNT, headers)).status).toBe(200);
    }
  });
});

test.each([
  ["/", {}],
  ["/graphql", { accept: "text/html" }],
])("the page at %s cannot be framed or call another host", async (path, headers) => {
  expect((await call(open.origin + path, headers)).headers).toMatchObject({
    "content-security-policy": expect.stringMatching(/^default-src 'self'.*frame-ancestors 'none'/),
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    "referrer-policy": "no-referrer",
    "cross-origin-resource-policy": "same-origin",
  });
});

test("no request makes the server fetch an address or read a file", async () => {
  const { address, requests } = await feedServer((response) => response.end("Mayor Zed Fetched spoke."));
  const file = scratchFile("private.graph", "Private = confidential ;");
  const entity = `<!DOCTYPE a [<!ENTITY x SYSTEM "file://${file}"><!ENTITY y SYSTEM "${address}">]><a>&x;&y;</a>`;
  const QUERIES = [
    'mutation ($t: String!) { ingestArticles(articles: [{ text: $t, url: $t, source: $t, language: "en" }]) { added } }',
    'mutation ($t: String!) { changeOwnFiles(save: [{ path: $t, text: "" }]) { version } }',
    "mutation ($t: String!) { changeOwnFiles(remove: [$t]) { version } }",
    "query ($t: String!) { annotate(text: $t, language: EN) { mentions { text } } }",
    "query ($t: String!) { drawGraph(pattern: $t, language: EN) }",
    "query ($t: String!) { locate(pattern: $t, language: EN) { lines { match } } }",
  ];
  let answers = "";
  for (const t of [address, file, `file://${file}`, `en/../../../../..${file}`, entity]) {
    for (const query of QUERIES) answers += (await post(open.origin, query, bearer(WRITE), { t })).content;
  }
  for (const path of [`/assets/..%2f..%2f..%2f..%2f..${file}`, `/export/..%2f..${file}`, `/${file}`]) {
    const { status, content } = await call(open.origin + path);
    expect([400, 404]).toContain(status);
    answers += content;
  }
  answers += (await call(`${open.origin}/export/articles.jsonl`)).content;
  expect(answers).toContain(`"url":"${address}"`);
  expect(answers).not.toMatch(/confidential|Fetched|INTERNAL_SERVER_ERROR/);
  expect(requests).toEqual([]);
});

test("a fault's details go to the log alone, and the log holds no secret", async () => {
  const { origin, database, log } = await serve([], WRITE, { readToken: READ, logLevel: "debug" });
  await database.pool.query(`
    ALTER TABLE person RENAME TO lost;
    ALTER TABLE person_name RENAME TO lost_name;
    CREATE FUNCTION tell() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN RAISE 'told ${WRITE} ${READ} postgresql://me:hunter2@db/news'; END $$;
    CREATE TRIGGER tell BEFORE INSERT ON article EXECUTE FUNCTION tell()`);
  const masked = [{ message: "Unexpected error.", extensions: { code: "INTERNAL_SERVER_ERROR" } }];
  for (const query of ['{ whoIs(name: "Holbek") { name } }', ADD]) {
    const { errors } = await post(origin, query, bearer(WRITE));
    expect(errors.map(({ message, extensions }) => ({ message, extensions }))).toEqual(masked);
  }
  const exported = await call(`${origin}/export/people.csv?person=Holbek`, basic(`me:${READ}`));
  expect(exported).toMatchObject({ status: 500, errors: masked });
  await call(`${origin}/graphql?query={__typename}&token=${READ}`, bearer(`${WRITE}x`));
  await call(`${origin}/${WRITE}`);

  const text = log.join("");
  expect(text).toContain("person_name");
  expect(text).toContain("told [token] [token] postgresql://me:[password]@db/news");
  for (const secret of [WRITE, READ, btoa(`me:${READ}`), "hunter2"]) expect(text).not.toContain(secret);
});

import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../src/api/index.ts";
import { ingest } from "../../src/pipeline/index.ts";
import { freshDatabase } from "../support/index.ts";
import { serve } from "./client.ts";
import { call, metric, post, subscribe, until } from "./http.ts";

const HOLDERS = 'subscription { newHolders(role: "mayor") { tenure { person { name } } } }';
const BLOCKED = "SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()";

/** A way to a database that can be cut and mended. */
async function lineTo(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const [port, host] = [Number(url.port || 5432), url.hostname];
  const sockets: Socket[] = [];
  const relay = createServer((near) => {
    const far = connect(port, host);
    for (const socket of [near, far]) sockets.push(socket.on("error", () => {}));
    near.pipe(far).pipe(near);
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  url.host = `127.0.0.1:${relay.address().port}`;
  function cut() {
    relay.close();
    for (const socket of sockets) socket.destroy();
  }
  onTestFinished(cut);
  return { url: url.href, cut, mend: () => relay.listen(Number(url.port), "127.0.0.1") };
}

test("while the database is away the server is alive but not ready, and it then goes on where it was", async () => {
  const database = await freshDatabase();
  const line = await lineTo(database.url);
  const { url, close } = await startServer({ database: { url: line.url }, port: 0, logLevel: "silent" });
  onTestFinished(close);
  expect(await call(`${url}/ready`)).toMatchObject({ content: '{"status":"ready"}' });
  const { events, errors } = await subscribe(url, HOLDERS);

  line.cut();
  await ingest(database, [{ text: "The mayor of Blois, Mara Velt, opened the bridge.", date: "2019-01-08" }]);
  expect((await fetch(`${url}/health`)).status).toBe(200);
  expect((await fetch(`${url}/ready`)).status).toBe(503);
  for (const query of ["{ person(id: 1) { id } }", "{ base { articleCount } }", '{ whoIs(name: "Velt") { id } }']) {
    expect((await post(url, query)).code).toBe("DATABASE_UNAVAILABLE");
  }
  expect((await call(`${url}/export/people.csv?person=Velt`)).code).toBe("DATABASE_UNAVAILABLE");

  line.mend();
  await until(async () => expect((await fetch(`${url}/ready`)).status).toBe(200));
  await until(() => expect(events).toEqual([{ tenure: { person: { name: "Mara Velt" } } }]));
  expect(errors).toEqual([]);
});

test("metrics and the log count each request, and no client chooses a label", async () => {
  const { origin, log } = await serve([], "secret");
  await post(origin, "query Chosen { __typename }");
  await post(origin, '{ holdersOf(role: "Chosen") { totalCount } }');
  await post(origin, "mutation { suppressPerson(personId: 1) { decision { id } } }", {
    authorization: "Bearer secret",
  });
  await call(`${origin}/Chosen`);
  await call(`${origin}/health`);

  expect(await metric(origin, 'cursus_requests_total{route="graphql",status="200"}')).toBe(3);
  expect(await metric(origin, 'cursus_requests_total{route="other",status="404"}')).toBe(1);
  expect(await metric(origin, 'cursus_request_duration_seconds_count{route="graphql"}')).toBe(3);
  expect(await metric(origin, 'cursus_errors_total{code="UNKNOWN_ROLE"}')).toBe(1);
  expect(await metric(origin, "process_resident_memory_bytes")).toBeGreaterThan(0);
  const { content, headers } = await call(`${origin}/metrics`);
  expect(headers["content-type"]).toMatch(/^text\/plain; version=0\.0\.4/);
  expect(content).not.toContain("Chosen");

  const request = {
    level: "info",
    msg: "request",
    time: expect.any(String),
    ms: expect.any(Number),
    client: "127.0.0.1",
  };
  expect(log.map((line) => JSON.parse(line))).toMatchObject([
    { msg: "listening", url: origin, reading: "open", writing: "token" },
    { ...request, method: "POST", route: "graphql", status: 200, operation: "Chosen" },
    { ...request, codes: ["UNKNOWN_ROLE"] },
    { ...request, mutations: ["suppressPerson"], codes: ["BAD_DECISION"] },
    { ...request, route: "other", status: 404 },
  ]);
});

async function withRequestInProgress(shutdownSeconds: number) {
  const server = await serve([], "", { limits: { shutdownSeconds, statementSeconds: 100 } });
  const locker = await server.database.pool.connect();
  onTestFinished(() => locker.release(true));
  await locker.query("BEGIN; LOCK person");
  const answer = post(server.origin, "{ person(id: 1) { id } }", { connection: "keep-alive" });
  await until(async () => expect((await server.database.pool.query(BLOCKED)).rowCount).toBe(1));
  return { ...server, answer, release: () => locker.query("ROLLBACK") };
}

test("closing takes no new request, finishes those in progress and tells subscribers", async () => {
  const { origin, close, answer, release } = await withRequestInProgress(1000);
  const { errors } = await subscribe(origin, HOLDERS);
  const closed = close();
  await until(() => expect(errors).toMatchObject([{ extensions: { code: "SHUTTING_DOWN" } }]));
  await expect(call(`${origin}/health`)).rejects.toThrow("ECONNREFUSED");
  await release();
  expect((await answer).data).toEqual({ person: null });
  await closed;
});

test("a request that outlasts the time for closing is broken off", async () => {
  const { close, answer, release } = await withRequestInProgress(0.1);
  const closed = close();
  await expect(answer).rejects.toThrow("socket hang up");
  await release();
  await closed;
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { accountFor } from "../../src/store/connection/embedded/account.ts";
import { createCluster, urlOf } from "../../src/store/connection/embedded/cluster.ts";
import { findPostmaster, startPostmaster, stopPostmaster } from "../../src/store/connection/embedded/postmaster.ts";
import { launch } from "../../src/store/connection/embedded/program.ts";
import { afterFile } from "../support/cleanup.ts";
import { scratchFolder } from "../support/folders.ts";
import { freshDatabase } from "../support/index.ts";
import {
  cleanTables,
  crashPostgres,
  DEMO,
  embeddedUrl,
  eventually,
  fileOf,
  hasStopped,
  holdWriting,
  LAST,
  serve,
  tablesAt,
} from "./rig.ts";

const [EARLY, LATE] = [DEMO.slice(0, 30), [...DEMO.slice(30, 60), LAST]];
const clean = await cleanTables(fileOf([...EARLY, ...LATE]));
const added = (articles) => ({ data: { ingestArticles: { added: articles.length } } });
const UNAVAILABLE = { errors: [{ extensions: { code: "DATABASE_UNAVAILABLE" } }] };
const QUESTION = '{ holdersOf(role: "minister") { totalCount } }';

test("after kill -9 of the server in mid-write, what it acknowledged is kept and the rest can be sent again", async () => {
  const { url } = await freshDatabase();
  const hold = await holdWriting(url);
  const victim = await serve({ DATABASE_URL: url });
  expect(await victim.send(EARLY)).toEqual(added(EARLY));
  const unanswered = expect(victim.send(LATE)).rejects.toThrow();
  await hold.reached();
  victim.child.kill("SIGKILL");
  await unanswered;
  await hold.release();

  expect(await (await serve({ DATABASE_URL: url })).send(LATE)).toEqual(added(LATE));
  expect(await tablesAt(url)).toEqual(clean);
});

test("a server whose embedded database is killed in mid-write starts it again, and loses nothing acknowledged", async () => {
  const dataDir = scratchFolder();
  const server = await serve({ CURSUS_DATA_DIR: dataDir });
  const hold = await holdWriting(await embeddedUrl(dataDir));
  expect(await server.send(EARLY)).toEqual(added(EARLY));
  const answer = await server.ask(QUESTION);
  expect(answer.data.holdersOf.totalCount).toBeGreaterThan(0);
  const cutShort = server.send(LATE);
  await hold.reached();
  await crashPostgres(dataDir);
  expect(await cutShort).toMatchObject(UNAVAILABLE);

  await eventually(async () => expect(await server.ask(QUESTION)).toEqual(answer));
  expect(await server.send(LATE)).toEqual(added(LATE));
  expect(await tablesAt(await embeddedUrl(dataDir))).toEqual(clean);
  server.child.kill("SIGINT");
  expect((await server.ended).status).toBe(0);
  await hasStopped(dataDir);
});

test("a server outlasts a restart of the database of DATABASE_URL", async () => {
  const home = join(scratchFolder(), "postgres");
  await createCluster(home);
  await startPostmaster(home);
  const stop = () => stopPostmaster(home, findPostmaster(home));
  afterFile(() => findPostmaster(home) && stop());
  const { port } = findPostmaster(home);
  const server = await serve({ DATABASE_URL: urlOf(home, port) });
  expect(await server.send(EARLY)).toEqual(added(EARLY));
  const answer = await server.ask(QUESTION);

  await stop();
  expect(await server.ask(QUESTION)).toMatchObject(UNAVAILABLE);
  expect((await fetch(`${server.origin}/ready`)).status).toBe(503);
  const settings = [`--port=${port}`, "--listen_addresses=127.0.0.1", "--unix_socket_directories="];
  launch("postgres", { home, account: accountFor(home), args: (folder) => ["-D", join(folder, "data"), ...settings] });

  await eventually(async () => expect(await server.ask(QUESTION)).toEqual(answer));
  expect(await server.send(LATE)).toEqual(added(LATE));
  expect(await tablesAt(urlOf(home, port))).toEqual(clean);
});

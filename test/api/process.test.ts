import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { crashPostgres } from "../faults/rig.ts";
import { scratchFolder } from "../support/folders.ts";
import { runCursus, startCursus } from "../support/processes.ts";
import { call, post, subscribe, until } from "./http.ts";

const EDITOR = { authorization: "Bearer night-desk" };
const dataDir = scratchFolder();
const server = startCursus(["serve", "--port", "0", "--allow-host", "one.example,two.example", "--max", "depth=9"], {
  CURSUS_DATA_DIR: dataDir,
  CURSUS_WRITE_TOKEN: "night-desk",
  CURSUS_ALLOWED_ORIGINS: "https://desk.example, ",
  CURSUS_LIMITS: "",
});
const origin = /http:\/\/[^/]+/.exec(await server.firstLine())[0];

test("the flags and variables of serve reach the server", async () => {
  const headers = { host: "two.example", origin: "https://desk.example" };
  expect((await post(origin, "{ __typename }", headers)).data).toEqual({ __typename: "Query" });
  expect((await post(origin, `${"{ a ".repeat(10)}${"}".repeat(10)}`)).code).toBe("QUERY_TOO_DEEP");
});

test("a subscriber hears what other processes ingest, before and after Postgres has crashed", async () => {
  const { events, errors } = await subscribe(
    origin,
    'subscription { newHolders(role: "mayor") { tenure { person { name } } } }',
  );
  const names = () => events.map(({ tenure }) => tenure.person.name);
  async function ingest(text: string) {
    const line = JSON.stringify({ text, language: "en" });
    expect(await runCursus(["ingest"], { CURSUS_DATA_DIR: dataDir }, line)).toMatchObject({ status: 0 });
  }
  await ingest("The mayor of Blois, Mara Velt, spoke.");
  await until(() => expect(names()).toEqual(["Mara Velt"]));
  await crashPostgres(dataDir);
  await ingest("The mayor of Lille, Karl Odden, spoke.");
  await until(() => expect(names()).toEqual(["Mara Velt", "Karl Odden"]));
  expect(errors).toEqual([]);
});

/** The processor time of the server's first thread and of all its threads, which the machine's load does not change. */
function ticks() {
  const { pid } = server.child;
  return [`/proc/${pid}/task/${pid}/stat`, `/proc/${pid}/stat`].map((path) => {
    const [user, system] = readFileSync(path, "utf8").split(") ")[1].split(" ").slice(11);
    return Number(user) + Number(system);
  });
}

const TEXT = "The French prime minister, Anne Roussel, met Mr Aubrac. ".repeat(1500);
const INGEST = "mutation ($text: String!) { ingestArticles(articles: [{ text: $text }]) { added } }";
const ANNOTATE = "query ($text: String!) { annotate(text: $text) { language } }";

test.runIf(existsSync("/proc/self/task")).each([
  ["ingestArticles", () => post(origin, INGEST, EDITOR, { text: TEXT }), '"added":1'],
  ["annotate", () => post(origin, ANNOTATE, {}, { text: TEXT }), '"language":"EN"'],
  [
    "locate",
    () => post(origin, '{ locate(pattern: "prime minister", language: EN) { totalCount } }'),
    '"totalCount":1500',
  ],
  ["an export", () => call(`${origin}/export/mentions.csv`), "French prime minister"],
])("%s leaves the thread that answers requests free", async (_name, work, expected) => {
  const before = ticks();
  expect((await work()).content).toContain(expected);
  const [answering, all] = ticks().map((count, at) => count - before[at]);
  expect(answering / all).toBeLessThan(0.25);
});

test("SIGTERM ends it with its threads and subscribers, and all that it logged is JSON", async () => {
  const { errors } = await subscribe(origin, 'subscription { newMentions(about: "Velt") { cursor } }');
  server.child.kill("SIGTERM");
  const { status, stderr } = await server.ended;
  await until(() => expect(errors).toMatchObject([{ extensions: { code: "SHUTTING_DOWN" } }]));
  const lines = stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).msg);
  expect([status, lines[0], lines.at(-1)]).toEqual([0, "listening", "stopped"]);
  expect(stderr).not.toContain("night-desk");
});

import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { progressLine } from "../../src/cli/progress.ts";
import { afterFile } from "../support/cleanup.ts";
import { scratchFile, scratchFolder } from "../support/folders.ts";
import { emptyDatabaseUrl, freshDatabase } from "../support/index.ts";
import { runCursus, startCursus } from "../support/processes.ts";

const TEXT = "Prime Minister Mara Velt opened the new bridge on Monday.";
const line = (fields) => `${JSON.stringify({ text: TEXT, language: "en", ...fields })}\n`;

async function listener() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  afterFile(() => server.close());
  return { server, port: server.address().port };
}

async function serve(env) {
  const running = startCursus(["serve"], { PORT: "0", ...env });
  const address = /http:\S+/.exec(await running.firstLine())[0];
  async function ask(query) {
    const headers = { "content-type": "application/json" };
    return await (await fetch(address, { method: "POST", headers, body: JSON.stringify({ query }) })).json();
  }
  return { ...running, address, ask };
}

test.each(["ingest", "annotate", "serve", "grammar check"])("%s has a help", async (command) => {
  const { status, stdout } = await runCursus([...command.split(" "), "--help"]);
  expect(status).toBe(0);
  expect(stdout).toContain(`Usage: cursus ${command}`);
});

test.each([
  [["serve", "--port", "http"], /A port is a number/],
  [["annotate", "--date", "2019-02-30"], /does not exist/],
  [["annotate", "--encoding", "klingon"], /unknown encoding "klingon"/],
  [["annotate", "absent.jsonl"], /^absent.jsonl: cannot be read: no such file/],
])("%j fails in one line", async (args, message) => {
  const { status, stdout, stderr } = await runCursus(args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr.split("\n")).toEqual([expect.stringMatching(message), ""]);
});

describe("annotate", () => {
  test("reads standard input, and needs no database", async () => {
    const { status, stdout, stderr } = await runCursus(["annotate"], { DATABASE_URL: "none" }, line({ id: "a" }));
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const { id, mentions } = JSON.parse(stdout);
    expect(id).toBe("a");
    expect(mentions.map(({ name }) => TEXT.slice(name.start, name.end))).toEqual(["Mara Velt"]);
  });

  test("keeps a file's control characters from the terminal", async () => {
    const { stderr } = await runCursus(["annotate", scratchFile("news.jsonl", "\x1b[2Jboo\n")]);
    expect(stderr).toContain("news.jsonl:1: not valid JSON");
    expect(stderr).not.toContain("\x1b");
  });

  test("ends quietly when its reader has had enough", async () => {
    const lines = Array.from({ length: 3000 }, (_, id) => line({ id }));
    const { child, firstLine, ended } = startCursus(["annotate", scratchFile("news.jsonl", lines.join(""))]);
    await firstLine();
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("ingest", () => {
  test("stores the good lines, names the bad ones, and fails", async () => {
    const { url, prisma } = await freshDatabase();
    const file = scratchFile(
      "news.jsonl",
      line({ id: "a", date: "2019-01-08T23:30:00-08:00" }) +
        line({ id: "b", date: "2019-02-30" }) +
        line({ id: "c", language: "xx" }) +
        line({ id: "d", language: null }),
    );
    const { status, stdout, stderr } = await runCursus(["ingest", file], { DATABASE_URL: url, TZ: "Pacific/Auckland" });
    expect(status).toBe(1);
    expect(stderr.trim().split("\n").sort()).toEqual([
      `${file}:2: the date "2019-02-30" does not exist`,
      expect.stringMatching(/news.jsonl:3: .*xx/),
    ]);
    expect(stdout).toMatch(/2 added.*Left out: 2 bad lines/s);
    expect(await prisma.article.findMany({ orderBy: { externalId: "asc" } })).toMatchObject([
      { externalId: "a", day: new Date("2019-01-08"), language: "en" },
      { externalId: "d", day: null, language: "en" },
    ]);
  });

  test("tells a repeat from a replacement", async () => {
    const env = { DATABASE_URL: await emptyDatabaseUrl() };
    await runCursus(["ingest"], env, line({ id: "a" }) + line({ id: "b" }));
    const again = await runCursus(["ingest"], env, line({ id: "a" }) + line({ id: "b", text: "She left." }));
    expect(again).toEqual({
      status: 0,
      stdout: expect.stringContaining("0 added, 1 replaced, 1 unchanged"),
      stderr: "",
    });
  });

  test("shows a bar where the size is known", () => {
    const progress = { bytes: 5_500_000, articles: 1200 };
    expect(progressLine(progress, 22e6)).toBe("██████░░░░░░░░░░░░░░░░░░  25%  5.5 MB read, 1,200 articles done");
    expect(progressLine(progress, Number.NaN)).toBe("5.5 MB read, 1,200 articles done");
  });
});

describe("serve", () => {
  test("answers from what an ingest beside it adds, and takes the embedded server down with it", async () => {
    const env = { CURSUS_DATA_DIR: scratchFolder() };
    const { address, ask, child, ended } = await serve(env);
    const question = '{ whoIs(name: "Velt") { name } }';
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/graphql$/);
    expect(JSON.stringify(await ask(question))).not.toContain("Mara Velt");
    expect(await runCursus(["ingest"], env, line({ date: "2019-01-08" }))).toMatchObject({ status: 0 });
    expect(JSON.stringify((await ask(question)).data)).toContain("Mara Velt");
    child.kill("SIGTERM");
    expect(await ended).toMatchObject({ status: 0 });
    expect(existsSync(join(env.CURSUS_DATA_DIR, "postgres/data/postmaster.pid"))).toBe(false);
  });

  test("stops cleanly on Ctrl-C", async () => {
    const { child, ended } = await serve({ DATABASE_URL: await emptyDatabaseUrl() });
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/"msg":"stopped"}\n$/) });
  });

  test("reports a busy port in one line", async () => {
    const { port } = await listener();
    expect(await runCursus(["serve", "--port", `${port}`], { DATABASE_URL: await emptyDatabaseUrl() })).toEqual({
      status: 1,
      stdout: "",
      stderr: `error: cannot listen on 127.0.0.1:${port}: the port is in use; choose another with --port or PORT\n`,
    });
  });

  test("reports an unreachable database in one line, without its password", async () => {
    const { server, port } = await listener();
    await once(server.close(), "close");
    expect(await runCursus(["serve"], { DATABASE_URL: `postgresql://me:secret@127.0.0.1:${port}/news` })).toEqual({
      status: 1,
      stdout: "",
      stderr: `error: cannot reach the database at 127.0.0.1:${port}/news: nothing is listening there; start PostgreSQL, or check DATABASE_URL\n`,
    });
  });
});

test("grammar check passes on the shipped grammars", async () => {
  const { status, stdout, stderr } = await runCursus(["grammar", "check"], { CURSUS_DATA_DIR: scratchFolder() });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^[1-9][\d,]* examples, 0 problems\.\n$/);
});

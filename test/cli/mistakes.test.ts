// What a new user gets wrong, and what the command then tells them to do.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ingest } from "../../src/pipeline/index.ts";
import { fileOf, LAST } from "../faults/rig.ts";
import { scratchFile, scratchFolder } from "../support/folders.ts";
import { emptyDatabaseUrl, freshDatabase } from "../support/index.ts";
import { runCursus } from "../support/processes.ts";

const folder = scratchFolder();
const absent = join(folder, "absent", "file");

test.each([
  ["a misspelt review", ["proposals", "acept", "1", "--as", "term"], "unknown command 'acept'; `cursus proposals` has"],
  ["a misspelt retry", ["queue", "retyr"], "unknown command 'retyr'; `cursus queue` has status, retry, drop"],
  ["a second kind that is none", ["propose", "--language=en", "--kind=country", "--kind=x"], "'x' is invalid. Allowed"],
  ["a day in doubt", ["holders", "pope", "--on", "1/2/2019"], "(write the day as in 2019-01-08)"],
  ["a missing term list", ["align", absent, absent], `cannot read ${absent}: no such file or directory`],
  ["a folder for a backup", ["restore", folder], `cannot read ${folder}: it is a folder`],
  ["a folder for a drawing", ["grammar", "draw", "a", "-o", folder], `cannot write ${folder}: it is a folder`],
  ["rejects with nowhere to go", ["ingest", "--rejects", absent], `cannot write ${absent}: no such file or directory`],
])("%s is named, and makes no base", async (_mistake, args, message) => {
  const { status, stdout, stderr } = await runCursus(args, { CURSUS_DATA_DIR: join(folder, "base") });
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr.split("\n")).toEqual([expect.stringContaining(message), ""]);
  expect(readdirSync(folder)).toEqual([]);
});

test("a folder with nothing to read is named", async () => {
  expect((await runCursus(["annotate", folder])).stderr).toBe(`note: ${folder} holds no file to read\n`);
});

test("a drawing goes to a file, or with - to standard output", async () => {
  const env = { CURSUS_DATA_DIR: join(folder, "base") };
  const file = join(scratchFolder(), "graph.svg");
  await runCursus(["grammar", "draw", "a | b", "-o", file], env);
  const { stdout } = await runCursus(["grammar", "draw", "a | b", "-o", "-"], env);
  expect(stdout).toContain("<svg");
  expect(readFileSync(file, "utf8")).toBe(stdout);
});

test("a data folder that cannot serve is left as it is", async () => {
  const foreign = scratchFolder();
  mkdirSync(join(foreign, "postgres"));
  for (const [dataDir, cause] of [
    [foreign, `${join(foreign, "postgres")} is not a base that Cursus made`],
    [scratchFile("file", ""), "it is not a folder"],
  ]) {
    expect((await runCursus(["status"], { CURSUS_DATA_DIR: dataDir })).stderr).toContain(
      `${cause}; choose another folder with CURSUS_DATA_DIR\n`,
    );
  }
  expect(readdirSync(foreign, { recursive: true })).toEqual(["postgres"]);
});

describe("a question with no answer", async () => {
  const database = await freshDatabase();
  const { url } = database;
  const env = { DATABASE_URL: url };
  const { hostname, port, pathname } = new URL(url);
  const place = `${hostname}:${port || 5432}${pathname}`;
  const notesOf = async (...args) => (await runCursus(args, env)).stderr;

  test("names a base that is empty, as a backup and the status do", async () => {
    const note = `note: the base at ${place} holds no article. Add some with \`cursus ingest\``;
    expect(await notesOf("who", "Velt")).toContain(note);
    expect(await notesOf("backup", join(scratchFolder(), "base.gz"))).toContain(note);
    expect((await runCursus(["status"], env)).stdout).toContain(`The base at ${place} holds:\n`);
  });

  test("tells of the worker or the reindex that the base waits for, and else of nothing", async () => {
    await ingest(database, [LAST]);
    expect(await notesOf("who", "Renk")).toBe('Nobody in the base answers to "Renk".\n');
    await database.prisma.article.updateMany({ data: { grammarVersion: "an earlier one" } });
    expect(await notesOf("holders", "mayor")).toContain("run `cursus reindex`");
    await runCursus(["ingest", "--queue", fileOf([{ ...LAST, id: "later" }])], env);
    expect(await notesOf("mentions", "Renk")).toContain("1 batch waits for `cursus worker`");
  });
});

test("an export says so when the file's name promises another format", async () => {
  const file = join(scratchFolder(), "people.xlsx");
  expect(await runCursus(["export", "people", "-o", file], { DATABASE_URL: await emptyDatabaseUrl() })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`${file} gets JSON Lines`),
  });
});

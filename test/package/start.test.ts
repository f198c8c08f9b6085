import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { openDatabase } from "../../src/store/index.ts";
import { afterFile } from "../support/cleanup.ts";
import { scratchFolder } from "../support/folders.ts";
import { start } from "../support/processes.ts";

/** A clone of its own, so that the real demo is left alone. It has nothing to install or build. */
function builtClone() {
  const clone = scratchFolder();
  for (const file of ["package.json", "scripts/start.js", "scripts/run.js"]) cpSync(file, join(clone, file));
  for (const step of ["install", "build"]) writeFileSync(join(clone, `scripts/${step}.js`), "");
  for (const folder of ["dist", "seeds"]) symlinkSync(resolve(folder), join(clone, folder), "junction");
  return clone;
}

const clone = builtClone();
const npmStart = () =>
  start(process.execPath, [join(clone, "scripts/start.js")], { env: { PORT: "0", DATABASE_URL: "not the demo's" } });

test("npm start serves the README's answer from a base of its own, and prints a token that writes", async () => {
  const { child, firstLine, ended } = npmStart();
  let notes = "";
  child.stderr.on("data", (text) => {
    notes += text;
  });
  const [address] = /http:\S+/.exec(await firstLine());
  const [, token] = /write token.*: (\S{24,})\n/.exec(notes);
  async function send(body, headers = {}) {
    const request = { method: "POST", headers: { "content-type": "application/json", ...headers }, body };
    return await (await fetch(address, request)).text();
  }

  const [, question, answer] = /-d '(.*?)'\n```\n```json\n(.*?)\n/s.exec(readFileSync("README.md", "utf8"));
  expect(await send(question)).toBe(answer);
  const mutation = JSON.stringify({
    query: 'mutation { ingestArticles(articles: [{ text: "It rained.", language: "en" }]) { added } }',
  });
  expect(await send(mutation)).toContain("UNAUTHENTICATED");
  expect(await send(mutation, { authorization: `Bearer ${token}` })).toContain('"added":1');

  child.kill("SIGINT");
  expect((await ended).status).toBe(0);
  expect(existsSync(join(clone, ".demo/postgres/data"))).toBe(true);
});

test("a later start reads again what older grammars read", async () => {
  const { prisma, close } = await openDatabase({ dataDir: join(clone, ".demo") });
  afterFile(close);
  const outdated = { grammarVersion: "an earlier one" };
  expect(await prisma.article.updateMany({ where: { id: 1 }, data: outdated })).toEqual({ count: 1 });
  await npmStart().firstLine();
  expect(await prisma.article.count({ where: outdated })).toBe(0);
});

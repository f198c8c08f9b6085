import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../support/folders.ts";
import { start } from "../support/processes.ts";

// An npm that ignores `allowScripts` would let Prisma download its engine, unless some executable stands for it.
const OFFLINE = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
// `npm run` hands its settings down, and a user's shell has none of them.
for (const name of Object.keys(process.env)) {
  if (/^npm_(package_|lifecycle_|command$|config_(local_prefix|omit_lockfile))/.test(name)) delete process.env[name];
}

async function succeed(cwd, program, args, env = {}) {
  const { status, stdout, stderr } = await start(program, args, { cwd, env: { ...OFFLINE, ...env } }).ended;
  expect(status, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

async function tarball() {
  const folder = scratchFolder();
  await succeed(".", "npm", ["pack", "--pack-destination", folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository with the files as they are now, committed or not. */
async function repository() {
  const folder = scratchFolder();
  const files = execFileSync("git", ["ls-files", "-zco", "--exclude-standard"], { encoding: "utf8" }).split("\0");
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  const settings = ["user.name=Test", "user.email=test@example.org", "commit.gpgsign=false"].flatMap((s) => ["-c", s]);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "All"]]) {
    await succeed(folder, "git", [...settings, ...args]);
  }
  return `git+${pathToFileURL(folder)}`;
}

describe.concurrent.each([
  ["a tarball", tarball],
  ["a git address", repository],
])("installed in an empty folder from %s", (_origin, make) => {
  const folder = scratchFolder();
  const installed = join(folder, "node_modules/cursus");
  const cursus = join(folder, "node_modules/.bin/cursus");

  beforeAll(async () => {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    await succeed(folder, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", await make()]);
  });

  test.sequential("it ingests, and serves the API and the web app", async () => {
    const env = { CURSUS_DATA_DIR: join(folder, "base") };
    expect(await succeed(folder, cursus, ["ingest", join(installed, "seeds/demo.jsonl")], env)).toMatch(/\d+ added/);
    const server = start(cursus, ["serve", "--port", "0"], { cwd: folder, env });
    const [url] = /http:\/\/[\d.:]+/.exec(await server.firstLine());
    const query = '{ holdersOf(role: "prime minister") { edges { node { person { name } } } } }';
    const headers = { "content-type": "application/json" };
    const answer = await (
      await fetch(`${url}/graphql`, { method: "POST", headers, body: JSON.stringify({ query }) })
    ).json();
    expect(answer.errors).toBeUndefined();
    expect(answer.data.holdersOf.edges.length).toBeGreaterThan(0);
    const [, script] = /src="(assets\/[^"]+)"/.exec(await (await fetch(url)).text());
    expect((await fetch(`${url}/${script}`)).status).toBe(200);
    server.child.kill();
    expect((await server.ended).status).toBe(0);
  });

  test.sequential("the library's examples pass a strict compiler, and run", async () => {
    const examples = [...readFileSync("docs/library.md", "utf8").matchAll(/^```ts\n(.*?)^```/gms)];
    const files = examples.map(([, code], at) => {
      writeFileSync(join(folder, `example-${at}.ts`), code);
      return `example-${at}.ts`;
    });
    const misuse = [
      'import { annotate } from "cursus";',
      "// @ts-expect-error",
      "await annotate([{ text: 1 }]);",
      "// @ts-expect-error",
      'await import("cursus/dist/library/index.js");',
    ];
    writeFileSync(join(folder, "misuse.ts"), misuse.join("\n"));
    const compiler = [
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
    ];
    await succeed(folder, process.execPath, [...compiler, ...files, "misuse.ts"]);

    expect(files.length).toBeGreaterThan(1);
    for (const [at, [, code]] of examples.entries()) {
      const promised = [...code.matchAll(/^\/\/ → (.*\n)/gm)].map(([, line]) => line).join("");
      expect(await succeed(folder, process.execPath, [`example-${at}.js`])).toBe(promised);
    }
  });

  test.sequential("it holds its licence and those of the words, code and fonts that it took in", () => {
    const text = (file) => readFileSync(join(installed, file), "utf8");
    expect(text("LICENSE")).toContain("The Cursus authors");
    expect(text("NOTICE.md")).toContain("dist/lexicon/NOTICES.txt");
    expect(text("dist/lexicon/NOTICES.txt")).toMatch(/Princeton[\s\S]*Lesser General Public License/i);
    expect(text("dist/web/NOTICES.txt")).toMatch(/SIL OPEN FONT LICENSE[\s\S]*preact/i);
  });
});

// Builds dist/ and the generated sources, skipping what is fresh. Types are checked by `npm run typecheck`.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { emit } from "./emit.js";
import { at, runNode } from "./run.js";
import { bundleWeb } from "./web.js";

const require = createRequire(import.meta.url);

function binOf(name, bin) {
  const manifest = require.resolve(`${name}/package.json`);
  return join(dirname(manifest), require(manifest).bin[bin]);
}

function filesUnder(path) {
  if (!existsSync(at(path))) return [];
  if (!statSync(at(path)).isDirectory()) return [path];
  return readdirSync(at(path))
    .filter((name) => name !== "generated")
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** Calls `make` unless `output` was made from the same inputs and packages. */
async function unlessFresh(name, inputs, output, make) {
  const hash = createHash("sha256");
  for (const file of ["package-lock.json", ...inputs].flatMap(filesUnder)) {
    hash.update(file).update(readFileSync(at(file)));
  }
  const digest = hash.digest("hex");
  const stamp = at(".build", name);
  if (existsSync(at(output)) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  await make();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

await unlessFresh("prisma", ["prisma/schema.prisma"], "src/store/generated/client.ts", () => {
  // Prisma downloads a native engine, which `generate` never runs, unless it is given some executable in its place.
  const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
  runNode([binOf("prisma", "prisma"), "generate", "--no-hints"], { env: { ...process.env, ...offline } });
});

runNode(["--import", "tsx", "scripts/lexicon/build.ts"]);

await unlessFresh("web", ["src/web", "scripts/web.js"], "dist/web/index.html", bundleWeb);

await emit();

await unlessFresh("machines", ["src/text", "src/grammar", "grammars"], "dist/machines", async () => {
  const { languages, precompile } = await import("../dist/grammar/index.js");
  for (const language of languages()) precompile(language);
});

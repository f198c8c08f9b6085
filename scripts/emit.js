import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";
import { at } from "./run.js";

/** Leaves every import where it is, so that dist/ mirrors src/, and points it at the emitted file. */
const keepImports = {
  name: "keep-imports",
  setup(compiler) {
    compiler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === "entry-point" ? null : { path: path.replace(/^(\..*)\.ts$/, "$1.js"), external: true },
    );
  },
};

/** Leaves out the web app, which is bundled for browsers by web.js. */
function filesIn(folder, pattern) {
  return readdirSync(at(folder), { recursive: true })
    .filter((name) => pattern.test(name) && !/^web[\\/]/.test(name))
    .map((name) => at(folder, name));
}

/** Writes one JavaScript file in dist/ for each TypeScript file in src/. The data that dist/ holds is left alone. */
export async function emit() {
  const { outputFiles } = await build({
    entryPoints: filesIn("src", /(?<!\.d)\.ts$/),
    absWorkingDir: at(),
    outbase: "src",
    outdir: "dist",
    bundle: true,
    treeShaking: false,
    format: "esm",
    platform: "node",
    target: "node20",
    charset: "utf8",
    write: false,
    plugins: [keepImports],
  }).catch((error) => {
    if (!error.errors) throw error;
    process.exit(1); // esbuild has printed them.
  });

  for (const { path, text } of outputFiles) {
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    if (text.startsWith("#!")) chmodSync(path, 0o755);
  }
  const emitted = new Set(outputFiles.map(({ path }) => path));
  for (const path of filesIn("dist", /\.js$/)) if (!emitted.has(path)) rmSync(path);
}

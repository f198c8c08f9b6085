import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { rolldown } from "rolldown";
import { at } from "./run.js";

/**
 * The folders that become one file each, with their entries: loading their files one by one was half of `annotate`'s start-up.
 * Rolldown joins them because it keeps constants constant, where esbuild makes variables that V8 cannot fold.
 */
const JOINED = {
  text: "index",
  lexicon: "index",
  grammar: "index",
  occupation: "index",
  transfer: "index",
  extract: "index",
  identity: "index",
  cli: "main",
};

async function joined([folder, entry]) {
  const bundle = await rolldown({
    input: at("src", folder, `${entry}.ts`),
    cwd: at(),
    platform: "node",
    makeAbsoluteExternalsRelative: false,
    plugins: [
      {
        name: "keep-other-folders",
        resolveId(source, importer) {
          if (!importer) return null;
          if (!source.startsWith(".")) return false;
          const path = relative(at("src", folder), resolve(dirname(importer), source)).replaceAll(sep, "/");
          return path.startsWith("..") ? { id: path.replace(/\.ts$/, ".js"), external: true } : null;
        },
      },
    ],
  });
  const { output } = await bundle.generate({ format: "esm", codeSplitting: false });
  await bundle.close();
  return { path: at("dist", folder, `${entry}.js`), text: output[0].code };
}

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

/** Writes the JavaScript of src/ to dist/. The data that dist/ holds is left alone. */
export async function emit() {
  const { outputFiles } = await build({
    entryPoints: filesIn("src", /(?<!\.d)\.ts$/).filter((path) => !(relative(at("src"), path).split(sep)[0] in JOINED)),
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

  const outputs = [...outputFiles, ...(await Promise.all(Object.entries(JOINED).map(joined)))];
  for (const { path, text } of outputs) {
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    if (text.startsWith("#!")) chmodSync(path, 0o755);
  }
  const emitted = new Set(outputs.map(({ path }) => path));
  for (const path of filesIn("dist", /\.js$/)) if (!emitted.has(path)) rmSync(path);
}

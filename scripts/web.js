// Bundles src/web into dist/web: the page, its assets under names that hold their hash, and their licence notices.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { at } from "./run.js";

const SOURCE = "src/web";
const ENTRIES = ["index.tsx", "styles/index.css", "icon.svg"];

export async function bundleWeb() {
  const { outputFiles, metafile } = await build({
    entryPoints: ENTRIES.map((entry) => `${SOURCE}/${entry}`),
    absWorkingDir: at(),
    outdir: "dist/web/assets",
    entryNames: "[name]-[hash]",
    loader: { ".woff2": "file", ".svg": "copy" },
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: ["chrome118", "firefox118", "safari17"],
    charset: "utf8",
    metafile: true,
    write: false,
  }).catch((error) => {
    if (!error.errors) throw error;
    process.exit(1); // esbuild has printed them.
  });

  rmSync(at("dist/web"), { recursive: true, force: true });
  mkdirSync(at("dist/web/assets"), { recursive: true });
  for (const { path, contents } of outputFiles) {
    writeFileSync(path, contents);
    if (/\.(js|css)$/.test(path)) writeFileSync(`${path}.gz`, gzipSync(contents, { level: 9 }));
  }
  writeFileSync(at("dist/web/NOTICES.txt"), noticesOf(metafile));
  writeFileSync(at("dist/web/index.html"), pageWith(metafile));
}

function pageWith({ outputs }) {
  let page = readFileSync(at(SOURCE, "index.html"), "utf8");
  for (const [path, { entryPoint, inputs }] of Object.entries(outputs)) {
    const entry = ENTRIES.find((name) => `${SOURCE}/${name}` === (entryPoint ?? Object.keys(inputs)[0]));
    if (entry) page = page.replace(`"${entry}"`, `"assets/${basename(path)}"`);
  }
  return page;
}

/** The licence of each package that the bundle holds a part of. */
function noticesOf({ outputs }) {
  const files = Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const sections = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(at(folder, "package.json"), "utf8"));
    const file = readdirSync(at(folder)).find((name) => /^licen[cs]e/i.test(name));
    return `${"=".repeat(80)}\n${name} ${version}\n\n${file ? readFileSync(at(folder, file), "utf8").trim() : license}\n`;
  });
  return `The files in assets/ hold code and fonts from these packages.\n\n${sections.join("\n")}`;
}

/** Compiles the word lists into `dist/lexicon/LANG.bin`, unless nothing that they depend on has changed. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { compileLexicon, lexiconPath } from "../../src/lexicon/index.ts";
import { notices } from "./notices.ts";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const OUTPUT = dirname(lexiconPath("en"));
const STAMP = join(OUTPUT, "stamp.json");
const INPUTS = {
  "scripts/lexicon": /\.ts$/,
  "src/lexicon": /\.ts$/,
  "src/text": /^fold\.ts$/,
  "src/grammar": /^(forms|table)\.ts$/,
  grammars: /^(\w+\/lexicon.*|names\/first-names|vocabulary\/role\/.*)\.tsv$/,
};

interface Stamp {
  inputs: string;
  files: string[];
}

function hashInputs(packageNotices: string): string {
  const hash = createHash("sha256").update(packageNotices);
  for (const [folder, pattern] of Object.entries(INPUTS)) {
    const files = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
    for (const file of files.map((path) => path.replaceAll(sep, "/")).sort()) {
      if (pattern.test(file)) hash.update(file).update(readFileSync(join(ROOT, folder, file)));
    }
  }
  return hash.digest("hex");
}

function isUpToDate(inputs: string): boolean {
  if (!existsSync(STAMP)) return false;
  const stamp: Stamp = JSON.parse(readFileSync(STAMP, "utf8"));
  return stamp.inputs === inputs && stamp.files.every((file) => existsSync(join(OUTPUT, file)));
}

/** A process that loads the file meanwhile sees the old one or the new one, never a part. */
function replaceFile(name: string, content: string | Uint8Array): void {
  const draft = join(OUTPUT, `${name}.${process.pid}`);
  writeFileSync(draft, content);
  renameSync(draft, join(OUTPUT, name));
}

const packageNotices = notices();
const inputs = hashInputs(packageNotices);
if (!isUpToDate(inputs)) {
  // Imported late: loading the word lists takes longer than the check above.
  const { readSources } = await import("./sources.ts");
  mkdirSync(OUTPUT, { recursive: true });
  const files = ["NOTICES.txt"];
  replaceFile("NOTICES.txt", packageNotices);
  for (const [language, source] of readSources()) {
    const bytes = compileLexicon(source);
    replaceFile(`${language}.bin`, bytes);
    files.push(`${language}.bin`);
    const megabytes = (bytes.length / 1e6).toFixed(1);
    console.error(`Lexicon ${language}: ${source.words.size} words, ${source.names.size} names, ${megabytes} MB`);
  }
  replaceFile("stamp.json", JSON.stringify({ inputs, files } satisfies Stamp));
}

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Language } from "../text/index.ts";

const ROOT = fileURLToPath(new URL("../../grammars", import.meta.url));
const SOURCE = /\.(graph|tsv)$/;

export interface SourceFile {
  /** As messages show it: from the package's root. */
  file: string;
  text: string;
}

/** The file `path + extension`, or else the files of that kind in the folder `path`, in the order of their names. */
export function readSources(path: string, extension: string): SourceFile[] {
  let paths: string[] = [];
  if (existsSync(join(ROOT, path + extension))) paths = [path + extension];
  else if (existsSync(join(ROOT, path))) {
    const names = readdirSync(join(ROOT, path)).filter((name) => name.endsWith(extension));
    paths = names.sort().map((name) => `${path}/${name}`);
  }
  return paths.map((found) => ({ file: `grammars/${found}`, text: readFileSync(join(ROOT, found), "utf8") }));
}

/** Every file of `grammars/`, or of a folder in it, by its path from there. */
export function shippedPaths(folder = ""): string[] {
  const paths = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return paths
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => SOURCE.test(path))
    .sort();
}

/** The contents of all the files under a folder of `grammars/`, in the order of their names. */
export function shippedBytes(folder: string): Buffer[] {
  return shippedPaths(folder).map((path) => readFileSync(join(ROOT, folder, path)));
}

let found: Language[] | undefined;

/** The languages that have a grammar: the folders of `grammars/` with a two-letter name. */
export function languages(): Language[] {
  found ??= readdirSync(ROOT)
    .filter((name) => /^[a-z]{2}$/.test(name))
    .sort();
  return found;
}

/** Throws unless there is a grammar for the language. */
export function knownLanguage(code: string): Language {
  if (languages().includes(code)) return code;
  throw new Error(`there is no grammar for "${code}"; there are grammars for ${languages().join(", ")}`);
}

import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import iconv from "iconv-lite";
import { calledFiles, FIRST_NAMES, type OwnFile, parseDela, readTable } from "../grammar/index.ts";
import type { Language } from "../text/index.ts";

const EXTENSIONS = [".graph", ".grf", ".dic", ".tsv"];

/** Unitex writes UTF-16 or UTF-8, with a byte-order mark or without; INTEX wrote Windows-1252. */
function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new Error(`cannot read ${path}: ${code === "ENOENT" ? "there is no such file" : message}`, { cause });
  }
  const zero = bytes.subarray(0, 400).indexOf(0);
  const mark = bytes.length > 1 ? bytes.readUInt16BE() : 0;
  if (mark === 0xfffe || (mark !== 0xfeff && zero % 2 === 1)) return new TextDecoder("utf-16le").decode(bytes);
  if (mark === 0xfeff || zero >= 0) return new TextDecoder("utf-16be").decode(bytes);
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : iconv.decode(bytes, "windows-1252");
}

/**
 * Files of this machine, under the paths that they take among the user's own. A `.grf` brings the sub-graphs that it
 * calls, and a folder all that it holds: laid out like `grammars/`, it needs no language or table.
 */
export function readLocalFiles(
  paths: string[],
  { language, table }: { language?: Language; table?: string },
): OwnFile[] {
  const files = new Map<string, OwnFile & { from: string }>();

  function add(from: string, path: string): void {
    const twin = files.get(path);
    if (twin?.from === resolve(from)) return;
    if (twin) throw new Error(`${twin.from} and ${from} would both be ${path}: rename one`);
    const text = readText(from);
    files.set(path, { path, text, from: resolve(from) });
    for (const called of from.endsWith(".grf") ? calledFiles({ file: from, text }) : []) {
      const found = [called, basename(called)].map((name) => join(dirname(from), name)).find(existsSync);
      if (found) add(found, `${path.slice(0, path.indexOf("/"))}/${basename(found)}`);
    }
  }

  function placeOf(path: string): string {
    const name = basename(path);
    if (!EXTENSIONS.includes(extname(name))) throw new Error(`${path} is none of ${EXTENSIONS.join(", ")}`);
    if (!name.endsWith(".tsv")) {
      if (!language) throw new Error(`say which language ${path} is for, with --language`);
      return `${language}/${name}`;
    }
    const into = table ?? basename(name, ".tsv");
    if (!table && readTable(tablePath(into)).length === 0)
      throw new Error(`say which table ${path} extends, with --table`);
    return `${tablePath(into)}/${name}`;
  }

  for (const path of paths) {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) add(path, placeOf(path));
    else {
      const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) =>
        EXTENSIONS.includes(extname(name)),
      );
      if (names.length === 0) throw new Error(`${path} holds none of ${EXTENSIONS.join(", ")}`);
      for (const name of names.sort())
        add(join(path, name), language || !name.includes(sep) ? placeOf(join(path, name)) : name.replaceAll(sep, "/"));
    }
  }
  return [...files.values()].map(({ path, text }) => ({ path, text }));
}

const tablePath = (table: string): string => (table === "first-names" ? FIRST_NAMES : `vocabulary/${table}`);

/** One term a line, or the forms of a DELAF. */
export function readTermList(path: string): string[] {
  const text = readText(path);
  if (path.endsWith(".dic")) return parseDela({ file: path, text }).map(({ form }) => form.text);
  return text.split(/\r\n?|\n/).flatMap((line) => (line.startsWith("#") ? [] : line.split("\t")[0]));
}

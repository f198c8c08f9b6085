import { createReadStream, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { download, isAddress, shownAddress } from "./download.ts";

export const STANDARD_INPUT = "-";

export interface Source {
  /** Its name in messages. */
  file: string;
  /** Found in a folder, and not named by the user. */
  found?: boolean;
  open(): Promise<{ bytes: AsyncIterable<Buffer> | Iterable<Buffer>; charset?: string }>;
}

/** Hidden files, Office's locks, and the folder of images that a browser saves beside a page. */
function isClutter(name: string, isSibling: (name: string) => boolean): boolean {
  if (/^(\.|~\$|__MACOSX$|desktop\.ini$)/.test(name)) return true;
  // The folder's ending is in the browser's language: `_files`, `_fichiers`, `-Dateien`.
  const page = /^(.+)[_-]\p{L}+$/u.exec(name)?.[1];
  return page !== undefined && (isSibling(`${page}.html`) || isSibling(`${page}.htm`));
}

/** The path itself, or the files at any depth in its folder, in the order of their names. */
function* filesAt(path: string, visited = new Set<string>()): Iterable<string> {
  let names: string[];
  try {
    if (!statSync(path).isDirectory()) throw new Error("not a folder");
    if (visited.has(realpathSync(path))) return;
    visited.add(realpathSync(path));
    names = readdirSync(path).sort();
  } catch {
    yield path; // Reading it will say what is wrong, if anything is.
    return;
  }
  const siblings = new Set(names);
  for (const name of names)
    if (!isClutter(name, (other) => siblings.has(other))) yield* filesAt(join(path, name), visited);
}

/** What an argument of the command line stands for. */
export function* sourcesAt(path: string): Iterable<Source> {
  if (path === STANDARD_INPUT) yield { file: "(standard input)", open: async () => ({ bytes: process.stdin }) };
  else if (isAddress(path)) yield { file: shownAddress(path), open: () => download(path) };
  else {
    for (const file of filesAt(path)) {
      yield { file, found: file !== path, open: async () => ({ bytes: createReadStream(file) }) };
    }
  }
}

/** The files of an unpacked archive, as those of a folder. */
export function sourcesInArchive(archive: string, parts: Record<string, Uint8Array>): Source[] {
  // Some programs start every path with "./".
  const files = new Map(Object.entries(parts).map(([path, bytes]) => [path.replace(/^(\.\/)+/, ""), bytes]));
  const isKept = (path: string): boolean =>
    [...path.matchAll(/[^/]+/g)].every(
      ({ 0: name, index }) => !isClutter(name, (other) => files.has(path.slice(0, index) + other)),
    );
  return [...files]
    .filter(([path]) => /[^/]$/.test(path) && isKept(path))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, bytes]) => ({
      file: `${archive}/${path}`,
      found: true,
      open: async () => ({ bytes: [Buffer.from(bytes)] }),
    }));
}

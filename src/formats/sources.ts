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
export function isClutter(name: string, siblings: Set<string>): boolean {
  const page = /^(.+)[_-]\p{L}+$/u.exec(name)?.[1];
  return /^(\.|~\$|__MACOSX$|desktop\.ini$)/.test(name) || siblings.has(`${page}.html`) || siblings.has(`${page}.htm`);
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
  for (const name of names) if (!isClutter(name, siblings)) yield* filesAt(join(path, name), visited);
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

import type { SourceFile } from "./folder.ts";

/** A grammar, table or dictionary of the user's. Its path is the one that it would have in `grammars/`. */
export interface OwnFile {
  path: string;
  text: string;
}

/** What messages put before the path of such a file. */
export const OWN = "own/";

let files: OwnFile[] = [];
const listeners: (() => void)[] = [];

export function ownFiles(): OwnFile[] {
  return files;
}

/** From now on, this process reads the shipped grammars extended with these files. */
export function useOwnFiles(given: OwnFile[]): void {
  const sorted = given.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const isSame = ({ path, text }: OwnFile, at: number): boolean => path === files[at].path && text === files[at].text;
  if (sorted.length === files.length && sorted.every(isSame)) return;
  files = sorted;
  for (const forget of listeners) forget();
}

/** Whatever remembers something of the tables or graphs says here how to forget it. */
export function whenGrammarsChange(forget: () => void): void {
  listeners.push(forget);
}

/** The user's files of one kind that stand directly in a folder. */
export function ownSources(folder: string, extension: string): SourceFile[] {
  return files
    .filter(({ path }) => path.endsWith(extension) && path.slice(0, path.lastIndexOf("/")) === folder)
    .map(({ path, text }) => ({ file: OWN + path, text }));
}

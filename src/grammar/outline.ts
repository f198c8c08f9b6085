import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Language } from "../text/index.ts";
import { partsOf, signatureOf } from "./expressions.ts";
import { languages, readSources, shippedPaths } from "./folder.ts";
import { extractionGraphs, isExtended } from "./library.ts";
import { ownFiles, ownSources, whenGrammarsChange } from "./own.ts";
import { FIRST_NAMES } from "./own-lexicon.ts";
import type { Expression } from "./syntax.ts";
import { readTable } from "./table.ts";
import { isDictionary } from "./unitex/index.ts";

/** All that the reading of an article depends on, as plain data: two of them tell what a change can touch. */
export interface Outline {
  release: string;
  graphs: Record<Language, Record<string, Expression>>;
  /** The tables whose rows bear on the texts that hold their words. */
  rows: Record<string, Record<string, string>[]>;
  /** A digest of each other file. */
  digests: Record<string, string>;
  /** The features that those other files name. */
  named: string[];
}

/** Finds, in a path, a table of `Outline.rows`. That of sources is none: it bears on articles whatever their words. */
const WORDED = new RegExp(`^(vocabulary/(?!source[./])[^./]+|${FIRST_NAMES})[./]`);

const digestOf = (value: unknown): string => createHash("sha256").update(signatureOf(value)).digest("hex").slice(0, 12);

export const featuresIn = (text: string): string[] => text.match(/[a-z]+:[\w-]+/g) ?? [];
const release = (): string => JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
const shippedText = (path: string): string => readSources(path, "")[0].text;

function tablesCalledIn(language: Language): string[] {
  const parts = extractionGraphs(language).graphs.flatMap(({ body }) => partsOf(body));
  return parts.flatMap((part) => (part.kind === "table" ? part.table : []));
}

/** The user's tables and dictionaries that extraction reads: those that extend a shipped one, or that a graph calls. */
function ownPathsInUse(): string[] {
  const folders = new Set(shippedPaths().map((path) => WORDED.exec(path)?.[1] ?? path.replace(/\.tsv$/, "")));
  const dictionaries: string[] = [];
  for (const language of languages().filter(isExtended)) {
    const called = tablesCalledIn(language);
    for (const table of called) folders.add(`vocabulary/${table}`);
    if (called.some((table) => isDictionary(table, language)))
      dictionaries.push(...ownSources(language, ".dic").map(({ file }) => file.slice(file.indexOf("/") + 1)));
  }
  const paths = ownFiles().map(({ path }) => path);
  return [
    ...paths.filter((path) => path.endsWith(".tsv") && folders.has(path.replace(/\/[^/]*$/, ""))),
    ...dictionaries,
  ];
}

function ownFilesInUse(): [path: string, text: string][] {
  const paths = ownFiles().length > 0 ? ownPathsInUse() : [];
  return ownFiles().flatMap(({ path, text }) => (paths.includes(path) ? [[path, text]] : []));
}

function graphsOf(language: Language): Record<string, Expression> {
  return Object.fromEntries(extractionGraphs(language).graphs.map(({ name, body }) => [name, body]));
}

export function presentOutline(): Outline {
  const outline: Outline = { release: release(), graphs: {}, rows: {}, digests: {}, named: [] };
  for (const language of languages()) outline.graphs[language] = graphsOf(language);
  const shipped = shippedPaths().filter((path) => !path.endsWith(".graph"));
  for (const [path, text] of [...shipped.map((path) => [path, shippedText(path)]), ...ownFilesInUse()]) {
    const table = WORDED.exec(path)?.[1];
    if (table) outline.rows[table] ??= readTable(table).map(({ cells }) => cells);
    else outline.digests[path] = digestOf(text);
    if (!table && path.endsWith(".tsv")) outline.named.push(...new Set(featuresIn(text)));
  }
  return outline;
}

let shippedDigest: string | undefined;
let version: string | undefined;
whenGrammarsChange(() => {
  version = undefined;
});

/** The release and a digest of the grammars that articles are read with: those read under another are due for a reindex. */
export function grammarVersion(): string {
  if (version) return version;
  if (!shippedDigest) {
    const hash = createHash("sha256");
    for (const path of shippedPaths()) if (!path.includes("/workbench/")) hash.update(path).update(shippedText(path));
    shippedDigest = hash.digest("hex");
  }
  const extended = languages().filter(isExtended);
  version = `${release()}+${digestOf([shippedDigest, ownFilesInUse(), extended.map(graphsOf)])}`;
  return version;
}

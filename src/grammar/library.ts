import type { Language } from "../text/index.ts";
import { byName, choiceOf, reachedFrom } from "./expressions.ts";
import { readSources } from "./folder.ts";
import { ownSources, whenGrammarsChange } from "./own.ts";
import { parseGrammar } from "./parse.ts";
import type { GrammarFile, Graph } from "./syntax.ts";
import { unitexGraphs } from "./unitex/index.ts";

const parsed = new Map<string, GrammarFile[]>();
const libraries = new Map<Language, Map<string, Graph>>();
whenGrammarsChange(() => libraries.clear());

const extractionFolders = (language: Language): string[] => ["common", language];
/** The graphs for proposals and terms, which extraction does not wait for. */
const workbenchFolders = (language: Language): string[] => ["common/workbench", `${language}/workbench`];

function shippedIn(folder: string): GrammarFile[] {
  if (!parsed.has(folder)) parsed.set(folder, readSources(folder, ".graph").map(parseGrammar));
  return parsed.get(folder) as GrammarFile[];
}

const ownIn = (folder: string): GrammarFile[] => ownSources(folder, ".graph").map(parseGrammar);
const graphsIn = (files: GrammarFile[]): Graph[] => files.flatMap(({ graphs }) => graphs);

/** Every graph of a language. One of the user's that bears the name of another adds its paths to it. */
export function libraryOf(language: Language): Map<string, Graph> {
  let library = libraries.get(language);
  if (library) return library;
  const folders = [...extractionFolders(language), ...workbenchFolders(language)];
  library = byName(graphsIn(folders.flatMap(shippedIn)));
  for (const file of folders.flatMap(ownIn)) {
    for (const graph of byName(file.graphs).values()) {
      const first = library.get(graph.name);
      library.set(graph.name, first ? { ...first, body: choiceOf([first.body, graph.body]) } : graph);
    }
  }
  for (const graph of unitexGraphs(language, new Set(library.keys()))) library.set(graph.name, graph);
  libraries.set(language, library);
  return library;
}

/** Whether the user's graphs add paths to those of extraction. Others, there for `locate`, change no reading. */
export function isExtended(language: Language): boolean {
  const own = new Set(graphsIn(extractionFolders(language).flatMap(ownIn)).map(({ name }) => name));
  return own.size > 0 && graphsIn(extractionFolders(language).flatMap(shippedIn)).some(({ name }) => own.has(name));
}

/** What articles are read with: the shipped graphs, and as many of the user's as those lead to. */
export function extractionGraphs(language: Language): GrammarFile {
  const shipped = extractionFolders(language).flatMap(shippedIn);
  const examples = [...shipped, ...extractionFolders(language).flatMap(ownIn)].flatMap((file) => file.examples);
  const graphs = graphsIn(shipped);
  if (!isExtended(language)) return { graphs, examples };
  const names = graphs.map(({ name }) => name);
  return { graphs: reachedFrom(names, libraryOf(language)), examples };
}

export function workbenchExamples(language: Language): GrammarFile["examples"] {
  return workbenchFolders(language)
    .flatMap((folder) => [...shippedIn(folder), ...ownIn(folder)])
    .flatMap(({ examples }) => examples);
}

/** The user's graphs as they are written, before they are joined to any shipped one. */
export function ownGraphs(language: Language): Graph[] {
  const written = graphsIn([...extractionFolders(language), ...workbenchFolders(language)].flatMap(ownIn));
  if (ownSources(language, ".grf").length === 0) return written;
  return [...written, ...[...libraryOf(language).values()].filter(({ at }) => at.file.endsWith(".grf"))];
}

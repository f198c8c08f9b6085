import { LAYERS, readSheets } from "../extract/index.ts";
import {
  Grammar,
  GrammarError,
  type Graph,
  loadGrammar,
  type Match,
  type Passage,
  partsOf,
  reachedFrom,
} from "../grammar/index.ts";
import type { Language } from "../text/index.ts";
import { tooDeep } from "./clock.ts";

export interface Page {
  part: "TITLE" | "TEXT";
  passage: Passage;
}

/** Some graphs, compiled with all that they call. */
export interface Runner {
  grammar: Grammar;
  /** An article, with its chunks marked if the graphs read any. */
  read(article: { title?: string | null; text: string }): Page[];
}

export function runnerOf(names: string[], graphs: Map<string, Graph>, language: Language): Runner {
  const reached = reachedFrom(names, graphs);
  const layers = reached.flatMap(({ body, at }) =>
    partsOf(body).flatMap((part) => (part.kind === "layer" ? { layer: part.layer, at } : [])),
  );
  const unknown = layers.find(({ layer }) => !LAYERS.includes(layer));
  if (unknown)
    throw new GrammarError(unknown.at, `there is no chunk %${unknown.layer}; there are %${LAYERS.join(", %")}`);
  if (layers.length > 0) {
    const grammar = compiled(() => loadGrammar(language).extended(reached));
    return { grammar, read: ({ title, text }) => readSheets({ title: title ?? undefined, text }, grammar) };
  }
  const grammar = compiled(() => new Grammar(language, [{ graphs: reached, examples: [] }]));
  return {
    grammar,
    read: ({ title, text }) => [
      ...(title ? [{ part: "TITLE" as const, passage: grammar.read(title) }] : []),
      { part: "TEXT", passage: grammar.read(text) },
    ],
  };
}

function compiled(compile: () => Grammar): Grammar {
  try {
    return compile();
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

export function scanAll(passage: Passage, graph: string, found: (match: Match) => void): void {
  passage.scan(graph, { from: 0, to: passage.tokens.count }, found);
}

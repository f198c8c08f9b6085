import { type Language, markSentences, SENTENCE_START, tokenize } from "../text/index.ts";
import { assemble } from "./assemble.ts";
import { compile, outdated } from "./compile.ts";
import type { SourceFile } from "./folder.ts";
import { extractionGraphs } from "./library.ts";
import type { Machine } from "./machine.ts";
import { whenGrammarsChange } from "./own.ts";
import { lexiconOf } from "./own-lexicon.ts";
import { parseGrammar } from "./parse.ts";
import { Passage } from "./passage.ts";
import type { Program } from "./program.ts";
import { Player } from "./player.ts";
import type { Example, GrammarFile, Graph } from "./syntax.ts";
import { readTable } from "./table.ts";
import { WordFacts } from "./word-facts.ts";

/** Past this many distinct words, what is remembered of them is dropped, so that memory stays flat. */
const MOST_WORD_TYPES = 100_000;

/** The compiled graphs of one language. */
export class Grammar {
  readonly language: Language;
  readonly graphs: Map<string, Graph>;
  readonly examples: Example[];
  /** The graphs that had to be compiled for it. */
  readonly compiled: string[];
  private readonly program: Program;
  private readonly abbreviations: Set<string>;
  private machine: Machine | undefined;
  private reader: { facts: WordFacts; player: Player } | undefined;

  /** What `earlier` has compiled of the same graphs is used again. */
  constructor(language: Language, sources: (SourceFile | GrammarFile)[], earlier?: Grammar) {
    const files = sources.map((source) => ("text" in source ? parseGrammar(source) : source));
    const graphs = files.flatMap((file) => file.graphs);
    const abbreviations = readTable(`${language}/abbreviations`).flatMap(({ cells }) => cells.words.split(" "));
    this.language = language;
    this.graphs = new Map(graphs.map((graph) => [graph.name, graph]));
    this.examples = files.flatMap((file) => file.examples);
    // Graphs that have been replaced stay in the program, until they outnumber the others several times.
    const base =
      earlier && earlier.program.sources.filter(Boolean).length < 4 * graphs.length ? earlier.program : undefined;
    const due = base ? outdated(graphs, base, language) : graphs;
    this.compiled = due.map(({ name }) => name);
    this.program = compile(due, language, base);
    // Should a graph that has gone come back, those that it calls may have changed.
    for (const name of this.program.graphIds.keys()) if (!this.graphs.has(name)) this.program.graphIds.delete(name);
    this.abbreviations = new Set(abbreviations.flatMap((word) => [word, word.toUpperCase()]));
  }

  /** With more graphs, which replace those of the same names. */
  extended(graphs: Graph[]): Grammar {
    const all = new Map([...this.graphs, ...graphs.map((graph) => [graph.name, graph] as const)]);
    return new Grammar(this.language, [{ graphs: [...all.values()], examples: this.examples }], this);
  }

  /** Running text, split into sentences. */
  read(text: string): Passage {
    return this.tokenized(text, true);
  }

  /** A phrase, which stays in one piece whatever its punctuation. */
  readPhrase(text: string): Passage {
    return this.tokenized(text, false);
  }

  private tokenized(text: string, split: boolean): Passage {
    this.machine ??= assemble(this.program);
    if (!this.reader || this.reader.facts.words.length > MOST_WORD_TYPES) {
      const facts = new WordFacts(lexiconOf(this.language), this.machine, this.abbreviations);
      this.reader = { facts, player: new Player(this.machine, facts) };
    }
    const { facts, player } = this.reader;
    const tokens = tokenize(text, facts.types);
    facts.catchUp();
    if (split) markSentences(tokens, facts);
    else tokens.flags[0] |= SENTENCE_START;
    return new Passage(this.language, tokens, this.machine, facts, player);
  }
}

const loaded = new Map<Language, Grammar>();
const previous = new Map<Language, Grammar>();
whenGrammarsChange(() => {
  for (const [language, grammar] of loaded) previous.set(language, grammar);
  loaded.clear();
});

/** The graphs of `grammars/common/` and of the language's own folder, which may call one another, and the user's additions. */
export function loadGrammar(language: Language): Grammar {
  let grammar = loaded.get(language);
  if (!grammar) {
    grammar = new Grammar(language, [extractionGraphs(language)], previous.get(language));
    previous.delete(language);
    loaded.set(language, grammar);
  }
  return grammar;
}

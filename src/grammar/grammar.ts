import type { Language } from "../text/index.ts";
import { assemble } from "./assemble.ts";
import { compile, outdated } from "./compile.ts";
import type { SourceFile } from "./folder.ts";
import { extractionGraphs, isExtended } from "./library.ts";
import type { Machine } from "./machine.ts";
import { ownFiles, whenGrammarsChange } from "./own.ts";
import { parseGrammar } from "./parse.ts";
import type { Passage } from "./passage.ts";
import { readPrecompiled, savePrecompiled } from "./precompiled.ts";
import type { Program } from "./program.ts";
import { Reader } from "./reader.ts";
import type { Example, GrammarFile, Graph } from "./syntax.ts";

interface Compilation {
  program: Program;
  /** The graphs that had to be compiled for it. */
  names: string[];
}

/** The graphs of one language, ready to read texts. */
export class Grammar {
  readonly language: Language;
  private readonly parse: () => GrammarFile[];
  private files: GrammarFile[] | undefined;
  private named: Map<string, Graph> | undefined;
  private compilation: Compilation | undefined;
  private machine: Machine | undefined;
  private reader: Reader | undefined;

  /**
   * What `earlier` has compiled of the same graphs is used again. Given the `machine` that they compile to, the graphs
   * are not even parsed until they are asked for.
   */
  constructor(
    language: Language,
    sources: (SourceFile | GrammarFile)[] | (() => GrammarFile[]),
    { earlier, machine }: { earlier?: Grammar; machine?: Machine } = {},
  ) {
    this.language = language;
    this.parse = () =>
      Array.isArray(sources) ? sources.map((source) => ("text" in source ? parseGrammar(source) : source)) : sources();
    if (machine) this.machine = machine;
    else this.compile(earlier?.compilation?.program);
  }

  get graphs(): Map<string, Graph> {
    this.named ??= new Map(this.parsed().flatMap((file) => file.graphs.map((graph) => [graph.name, graph] as const)));
    return this.named;
  }

  get examples(): Example[] {
    return this.parsed().flatMap((file) => file.examples);
  }

  /** The graphs that had to be compiled for it. */
  get compiled(): string[] {
    return this.compilation?.names ?? [];
  }

  /** With more graphs, which replace those of the same names. */
  extended(graphs: Graph[]): Grammar {
    const all = new Map([...this.graphs, ...graphs.map((graph) => [graph.name, graph] as const)]);
    this.compile();
    return new Grammar(this.language, [{ graphs: [...all.values()], examples: this.examples }], { earlier: this });
  }

  /** Running text, split into sentences. */
  read(text: string): Passage {
    return this.currentReader().read(text, true);
  }

  /** A phrase, which stays in one piece whatever its punctuation. */
  readPhrase(text: string): Passage {
    return this.currentReader().read(text, false);
  }

  assembled(): Machine {
    this.machine ??= assemble(this.compile());
    return this.machine;
  }

  private parsed(): GrammarFile[] {
    this.files ??= this.parse();
    return this.files;
  }

  private compile(earlier?: Program): Program {
    if (this.compilation) return this.compilation.program;
    const graphs = this.parsed().flatMap((file) => file.graphs);
    // Graphs that have been replaced stay in the program, until they outnumber the others several times.
    const base = earlier && earlier.sources.filter(Boolean).length < 4 * graphs.length ? earlier : undefined;
    const due = base ? outdated(graphs, base, this.language) : graphs;
    const program = compile(due, this.language, base);
    // A graph that has gone is forgotten: should it come back, those that it calls may have changed meanwhile.
    for (const name of program.graphIds.keys()) if (!this.graphs.has(name)) program.graphIds.delete(name);
    this.compilation = { program, names: due.map(({ name }) => name) };
    return program;
  }

  private currentReader(): Reader {
    if (!this.reader || this.reader.isFull()) this.reader = new Reader(this.language, this.assembled());
    return this.reader;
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
    const isShipped = !ownFiles().some(({ path }) => path.startsWith("vocabulary/")) && !isExtended(language);
    const machine = (isShipped && readPrecompiled(language)) || undefined;
    grammar = new Grammar(language, () => [extractionGraphs(language)], { earlier: previous.get(language), machine });
    previous.delete(language);
    loaded.set(language, grammar);
  }
  return grammar;
}

/** Keeps the shipped grammar's machine in `dist/`, which spares every start most of a second. */
export function precompile(language: Language): void {
  savePrecompiled(language, new Grammar(language, [extractionGraphs(language)]).assembled());
}

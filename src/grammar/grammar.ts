import { loadLexicon } from "../lexicon/index.ts";
import { type Language, markSentences, SENTENCE_START, tokenize } from "../text/index.ts";
import { compile } from "./compile.ts";
import { readSources, type SourceFile } from "./folder.ts";
import { parseGrammar } from "./parse.ts";
import { Passage } from "./passage.ts";
import type { Program } from "./program.ts";
import { Search } from "./search.ts";
import type { Example, Graph } from "./syntax.ts";
import { readTable } from "./table.ts";
import { WordFacts } from "./word-facts.ts";

/** Past this many distinct words, what is remembered of them is dropped, so that memory stays flat. */
const MOST_WORD_TYPES = 100_000;

/** The compiled graphs of one language. */
export class Grammar {
  readonly language: Language;
  readonly graphs: Map<string, Graph>;
  readonly examples: Example[];
  private readonly program: Program;
  private readonly abbreviations: Set<string>;
  private reader: { facts: WordFacts; search: Search } | undefined;

  constructor(language: Language, sources: SourceFile[]) {
    const files = sources.map(parseGrammar);
    const graphs = files.flatMap((file) => file.graphs);
    const abbreviations = readTable(`${language}/abbreviations`).flatMap(({ cells }) => cells.words.split(" "));
    this.language = language;
    this.graphs = new Map(graphs.map((graph) => [graph.name, graph]));
    this.examples = files.flatMap((file) => file.examples);
    this.program = compile(graphs, language);
    this.abbreviations = new Set(abbreviations.flatMap((word) => [word, word.toUpperCase()]));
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
    if (!this.reader || this.reader.facts.words.length > MOST_WORD_TYPES) {
      const facts = new WordFacts(loadLexicon(this.language), this.program, this.abbreviations);
      this.reader = { facts, search: new Search(this.program, facts) };
    }
    const { facts, search } = this.reader;
    const tokens = tokenize(text, facts.types);
    facts.catchUp();
    if (split) markSentences(tokens, facts);
    else tokens.flags[0] |= SENTENCE_START;
    return new Passage(this.language, tokens, this.program, facts, search);
  }
}

const loaded = new Map<Language, Grammar>();

/** The graphs of `grammars/common/` and of the language's own folder, which may call one another. */
export function loadGrammar(language: Language): Grammar {
  let grammar = loaded.get(language);
  if (!grammar) {
    grammar = new Grammar(language, [...readSources("common", ".graph"), ...readSources(language, ".graph")]);
    loaded.set(language, grammar);
  }
  return grammar;
}

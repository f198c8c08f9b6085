import { bytes, integers, type Language, SENTENCE_START, type Tokens, textOf, tidy } from "../text/index.ts";
import { END, NONE } from "./chart.ts";
import { type Match, replay, type Stretch } from "./match.ts";
import type { Machine } from "./machine.ts";
import { DEEPEST_CALL, LONGEST_MATCH } from "./program.ts";
import { has } from "./rows.ts";
import type { Search, Track } from "./search.ts";
import type { WordFacts } from "./word-facts.ts";

/** A tokenized text that graphs are run on. No match crosses the end of a sentence. */
export class Passage {
  readonly language: Language;
  readonly tokens: Tokens;
  private readonly machine: Machine;
  private readonly facts: WordFacts;
  private readonly search: Search;
  private readonly track: Track;
  private sentence: Stretch = { from: 0, to: 0 };

  constructor(language: Language, tokens: Tokens, machine: Machine, facts: WordFacts, search: Search) {
    this.language = language;
    this.tokens = tokens;
    this.machine = machine;
    this.facts = facts;
    this.search = search;
    const { count, types, flags } = tokens;
    const rows = integers(count);
    for (let at = 0; at < count; at++) rows[at] = facts.rows.plainRow(facts.kinds[types[at]], flags[at]);
    this.track = { rows, types, flags, spans: bytes(count * machine.layers.length) };
  }

  /** The longest match of a graph from a token; of those, the heaviest. With `to`, only one that ends there. */
  match(graph: string, from: number, to?: number): Match | null {
    if (from >= this.tokens.count) return null;
    const id = this.idOf(graph);
    const { search } = this;
    this.focus(from);
    const results = search.start(id, from);
    const result = to === undefined ? search.chart.greatest(results, END) : search.chart.endingAt(results, to);
    return result === NONE ? null : replay(this.machine, search.chart, id, from, result);
  }

  /** The leftmost longest matches that start in a stretch. `found` may mark layers that later matches will see. */
  scan(graph: string, { from, to }: Stretch, found: (match: Match) => void): void {
    const id = this.idOf(graph);
    const { search } = this;
    for (let at = from; at < to; ) {
      const end = Math.min(to, this.focus(at).to);
      const { cells } = this.facts.rows;
      while (at < end && !has(cells, this.track.rows[at], id)) at++;
      if (at === end) continue;
      const result = search.chart.greatest(search.start(id, at), END);
      if (result === NONE || search.chart.cells[result + END] === at) at++;
      else {
        const match = replay(this.machine, search.chart, id, at, result);
        found(match);
        at = match.to;
      }
    }
  }

  /** Runs some searches, and tells which limits of the matcher ended a path of theirs. */
  limitsMet(run: () => void): string[] {
    const { search } = this;
    search.tooLong = search.tooDeep = false;
    run();
    return [
      ...(search.tooLong ? [`a match has at most ${LONGEST_MATCH} tokens`] : []),
      ...(search.tooDeep ? [`calls nest at most ${DEEPEST_CALL} deep`] : []),
    ];
  }

  /** Whether a graph can begin with a token: a quick test for graphs that are one mask. */
  opens(graph: string, at: number): boolean {
    return has(this.facts.rows.cells, this.track.rows[at], this.idOf(graph));
  }

  /** Makes a stretch something that `%layer` reads as one word. */
  mark(layer: string, { from, to }: Stretch): void {
    const { layers } = this.machine;
    const index = layers.indexOf(layer);
    if (index < 0) return;
    const { rows, types, flags, spans } = this.track;
    spans[from * layers.length + index] = Math.min(to - from, LONGEST_MATCH + 1);
    let marked = 0;
    for (let other = 0; other < layers.length; other++) if (spans[from * layers.length + other]) marked |= 1 << other;
    rows[from] = this.facts.rows.markedRow(this.facts.kinds[types[from]], flags[from], marked);
  }

  unmark(layer: string, { from }: Stretch): void {
    this.mark(layer, { from, to: from });
  }

  sentenceAt(at: number): Stretch {
    if (at < this.sentence.from || at >= this.sentence.to) {
      const { flags } = this.tokens;
      let from = at;
      let to = at + 1;
      while ((flags[from] & SENTENCE_START) === 0) from--;
      while ((flags[to] & SENTENCE_START) === 0) to++;
      this.sentence = { from, to };
    }
    return this.sentence;
  }

  /** One token, tidied. */
  wordAt(at: number): string {
    return this.facts.words[this.tokens.types[at]];
  }

  foldedAt(at: number): string {
    return this.facts.folded[this.tokens.types[at]];
  }

  /** A stretch, tidied. */
  textOf({ from, to }: Stretch): string {
    return to === from + 1 ? this.wordAt(from) : tidy(textOf(this.tokens, from, to));
  }

  private focus(at: number): Stretch {
    const sentence = this.sentenceAt(at);
    this.search.read(this.track, sentence.from, sentence.to);
    return sentence;
  }

  private idOf(graph: string): number {
    const id = this.machine.graphIds.get(graph);
    if (id === undefined) throw new Error(`The grammar has no graph named ${graph}.`);
    return id;
  }
}

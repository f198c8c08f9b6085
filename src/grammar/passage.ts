import { bytes, fold, integers, type Language, SENTENCE_START, type Tokens, textOf, tidy } from "../text/index.ts";
import { chart, endingAt, greatest, NONE, ResultField } from "./chart.ts";
import { GRAPH_SIZE, type Machine } from "./machine.ts";
import type { Match, Stretch } from "./match.ts";
import type { Player } from "./player.ts";
import { DEEPEST_CALL, LONGEST_MATCH } from "./program.ts";
import { has } from "./rows.ts";
import { limitsMet, search, type Track } from "./search.ts";
import type { WordFacts } from "./word-facts.ts";

/** A tokenized text that graphs are run on. No match crosses the end of a sentence. */
export class Passage {
  readonly language: Language;
  readonly tokens: Tokens;
  private readonly machine: Machine;
  private readonly facts: WordFacts;
  private readonly player: Player;
  private readonly track: Track;
  private sentence: Stretch = { from: 0, to: 0 };
  private lastGraph = "";
  private lastId = 0;

  constructor(language: Language, tokens: Tokens, machine: Machine, facts: WordFacts, player: Player) {
    this.language = language;
    this.tokens = tokens;
    this.machine = machine;
    this.facts = facts;
    this.player = player;
    const { count, types, flags } = tokens;
    const rows = integers(count);
    for (let at = 0; at < count; at++) rows[at] = facts.rows.rowOf(facts.kinds[types[at]], flags[at]);
    this.track = { machine, facts, from: 0, to: 0, rows, types, flags, spans: bytes(count * machine.layers.length) };
  }

  /** The longest match of a graph from a token; of those, the heaviest. With `to`, only one that ends there. */
  match(graph: string, from: number, to?: number): Match | null {
    const result = this.resultOf(graph, from, to);
    return result === NONE ? null : this.player.replay(this.idOf(graph), from, result);
  }

  /** The weight of that match, for less than gathering what it outputs. */
  weigh(graph: string, from: number, to?: number): number | null {
    const result = this.resultOf(graph, from, to);
    return result === NONE ? null : chart[result + ResultField.Weight];
  }

  /** The leftmost longest matches that start in a stretch. `found` may mark layers that later matches will see. */
  scan(graph: string, { from, to }: Stretch, found: (match: Match) => void): void {
    for (let at = this.nextOpening(graph, from, to); at < to; ) {
      const result = this.resultOf(graph, at, undefined);
      const end = result === NONE ? at : chart[result + ResultField.End];
      if (end > at) found(this.player.replay(this.idOf(graph), at, result));
      at = this.nextOpening(graph, Math.max(end, at + 1), to);
    }
  }

  /** Runs some searches, and tells which limits of the matcher ended a path of theirs. */
  limitsMet(run: () => void): string[] {
    limitsMet.tooLong = limitsMet.tooDeep = false;
    run();
    return [
      ...(limitsMet.tooLong ? [`a match has at most ${LONGEST_MATCH} tokens`] : []),
      ...(limitsMet.tooDeep ? [`calls nest at most ${DEEPEST_CALL} deep`] : []),
    ];
  }

  /** Whether a graph can begin with a token: a quick test for graphs that are one mask. */
  opens(graph: string, at: number): boolean {
    return has(this.facts.rows.cells, this.track.rows[at], this.idOf(graph));
  }

  /** The first token from `from` that `opens` a graph, or else `to`. */
  nextOpening(graph: string, from: number, to: number): number {
    const id = this.idOf(graph);
    const { cells } = this.facts.rows;
    const { rows } = this.track;
    let at = from;
    while (at < to && !has(cells, rows[at], id)) at++;
    return at;
  }

  /** Makes a stretch something that `%layer` reads as one word. */
  mark(layer: string, { from, to }: Stretch): void {
    const { layers } = this.machine;
    const index = layers.indexOf(layer);
    if (index < 0) return;
    const { rows, spans } = this.track;
    spans[from * layers.length + index] = Math.min(to - from, LONGEST_MATCH + 1);
    rows[from] = this.facts.rows.withLayer(rows[from], index);
  }

  unmark(layer: string, { from }: Stretch): void {
    const { layers } = this.machine;
    const { rows, types, flags, spans } = this.track;
    rows[from] = this.facts.rows.rowOf(this.facts.kinds[types[from]], flags[from]);
    for (let index = 0; index < layers.length; index++) {
      if (layers[index] === layer) spans[from * layers.length + index] = 0;
      if (spans[from * layers.length + index]) rows[from] = this.facts.rows.withLayer(rows[from], index);
    }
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

  /** A stretch, tidied and folded. */
  foldedOf(stretch: Stretch): string {
    return stretch.to === stretch.from + 1 ? this.foldedAt(stretch.from) : fold(this.textOf(stretch));
  }

  private resultOf(graph: string, from: number, to: number | undefined): number {
    if (from >= this.tokens.count || !this.opens(graph, from)) return NONE;
    const { track } = this;
    if (from < track.from || from >= track.to) ({ from: track.from, to: track.to } = this.sentenceAt(from));
    const results = search(track, this.idOf(graph) * GRAPH_SIZE, from);
    return to === undefined ? greatest(results, ResultField.End) : endingAt(results, to);
  }

  private idOf(graph: string): number {
    if (graph !== this.lastGraph) {
      const id = this.machine.graphIds.get(graph);
      if (id === undefined) throw new Error(`The grammar has no graph named ${graph}.`);
      this.lastGraph = graph;
      this.lastId = id;
    }
    return this.lastId;
  }
}

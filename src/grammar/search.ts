import type { Tokens } from "../text/index.ts";
import { Chart, END, NONE, SIBLING, Step, WEIGHT } from "./chart.ts";
import { passes } from "./entries.ts";
import { LONGEST_MATCH, Op, type Program } from "./program.ts";
import type { Leaf, TrieNode } from "./trie.ts";
import type { WordFacts } from "./word-facts.ts";
import { WordTests } from "./word-tests.ts";

const WINDOW = LONGEST_MATCH + 1;
const DEEPEST_CALL = 40;
const LAST_STAMP = 2 ** 30;

/**
 * The hot path: a depth-first walk of the transition network. The results of a graph at a token are remembered for the
 * length of one search, and only the heaviest path to each end is kept, so ambiguity does not multiply.
 */
export class Search {
  readonly chart = new Chart();
  readonly tests: WordTests;
  /** For each layer, the end of the span that starts at a token, or 0. */
  layers: Int32Array[] = [];
  /** The sentence that matches must stay within. */
  from = 0;
  to = 0;
  private readonly program: Program;
  private readonly facts: WordFacts;
  private readonly states: Int32Array;
  private readonly openingLayers: number[][];
  private types: Int32Array = new Int32Array(0);
  private flags: Uint8Array = new Uint8Array(0);
  /** By graph and token: the search, the token and the first result. */
  private readonly memory: Int32Array;
  /** By loop and token: the call that came by, and with what weight. */
  private readonly visits: Int32Array;
  private stamp = 0;
  private search = 0;
  private call = 0;
  private depth = 0;
  private limit = 0;
  private results = NONE;

  constructor(program: Program, facts: WordFacts) {
    this.program = program;
    this.facts = facts;
    this.states = program.states;
    this.tests = new WordTests(program, facts);
    this.openingLayers = program.graphs.map(({ opening }) => [...opening.layers]);
    this.memory = new Int32Array(program.graphs.length * WINDOW * 3);
    this.visits = new Int32Array(program.loops * WINDOW * 2);
  }

  read(tokens: Tokens, layers: Int32Array[]): void {
    this.types = tokens.types;
    this.flags = tokens.flags;
    this.layers = layers;
  }

  /** The list, in the chart, of the ways in which a graph matches from a token. It lasts until the next search. */
  start(graph: number, at: number): number {
    if (this.stamp > LAST_STAMP) {
      this.stamp = 0;
      this.memory.fill(0);
      this.visits.fill(0);
    }
    this.search = ++this.stamp;
    this.chart.size = 0;
    return this.resultsOf(graph, at);
  }

  canOpen(graph: number, at: number): boolean {
    if (at >= this.to) return this.program.graphs[graph].opening.empty;
    if (this.tests.opens(graph, this.types[at])) return true;
    const layers = this.openingLayers[graph];
    for (let index = 0; index < layers.length; index++) if (this.layers[layers[index]][at] !== 0) return true;
    return false;
  }

  private resultsOf(graph: number, at: number): number {
    if (!this.canOpen(graph, at) || this.depth === DEEPEST_CALL) return NONE;
    const slot = (graph * WINDOW + (at & LONGEST_MATCH)) * 3;
    const { memory, call, limit, results } = this;
    if (memory[slot] === this.search && memory[slot + 1] === at) return memory[slot + 2];
    this.call = ++this.stamp;
    this.limit = Math.min(this.to, at + LONGEST_MATCH);
    this.results = NONE;
    this.depth++;
    this.walk(this.program.graphs[graph].start, at, 0, NONE);
    this.depth--;
    const found = this.results;
    this.call = call;
    this.limit = limit;
    this.results = results;
    memory[slot] = this.search;
    memory[slot + 1] = at;
    memory[slot + 2] = found;
    return found;
  }

  private walk(state: number, at: number, weight: number, step: number): void {
    const { states, chart } = this;
    for (;;) {
      const op = states[state];
      const argument = states[state + 1];
      state = states[state + 2];
      switch (op) {
        case Op.Accept:
          this.results = chart.offer(this.results, at, weight, step);
          return;
        case Op.Word:
          if (at >= this.limit || !this.facts.spellings[this.types[at++]].includes(argument)) return;
          break;
        case Op.Mask:
          if (at >= this.limit || !this.tests.passes(argument, this.types[at++])) return;
          break;
        case Op.Lookup:
          this.lookUp(argument, state, at, weight, step);
          return;
        case Op.Call:
          for (let result = this.resultsOf(argument, at); result !== NONE; result = chart.cells[result + SIBLING]) {
            const end = chart.cells[result + END];
            if (end > this.limit) continue;
            this.walk(
              state,
              end,
              weight + chart.cells[result + WEIGHT],
              chart.add(step, Step.Called, argument, result),
            );
          }
          return;
        case Op.Layer:
          if (at >= this.limit) return;
          at = this.layers[argument][at];
          if (at === 0 || at > this.limit) return;
          break;
        case Op.Fork:
          this.walk(state, at, weight, step);
          state = argument;
          break;
        case Op.Loop:
          if (!this.visit(argument, at, weight)) return;
          break;
        case Op.Output:
          weight += this.program.outputs[argument].weight;
          step = chart.add(step, Step.Output, argument, at);
          break;
        case Op.Open:
        case Op.Close:
          step = chart.add(step, op === Op.Open ? Step.Open : Step.Close, argument, at);
          break;
        case Op.Flag:
          if ((this.flags[at] & argument) === 0) return;
          break;
        case Op.NotAhead:
          if (this.resultsOf(argument, at) !== NONE) return;
          break;
        case Op.NotBehind:
          if (this.behind(argument, at) !== NONE) return;
          break;
        default: {
          const result =
            op === Op.Ahead ? chart.greatest(this.resultsOf(argument, at), WEIGHT) : this.behind(argument, at);
          if (result === NONE) return;
          weight += chart.cells[result + WEIGHT];
          step = chart.add(step, Step.Context, argument, result);
        }
      }
    }
  }

  private visit(loop: number, at: number, weight: number): boolean {
    const slot = (loop * WINDOW + (at & LONGEST_MATCH)) * 2;
    if (this.visits[slot] === this.call && this.visits[slot + 1] >= weight) return false;
    this.visits[slot] = this.call;
    this.visits[slot + 1] = weight;
    return true;
  }

  /** The heaviest match that ends at a token; of equals, the longest. */
  private behind(graph: number, end: number): number {
    const { chart } = this;
    let best = NONE;
    for (let at = Math.max(this.from, end - this.program.graphs[graph].longest); at <= end; at++) {
      const result = chart.endingAt(this.resultsOf(graph, at), end);
      if (result !== NONE && (best === NONE || chart.cells[result + WEIGHT] > chart.cells[best + WEIGHT]))
        best = result;
    }
    return best;
  }

  private lookUp(id: number, next: number, start: number, weight: number, step: number): void {
    const { trie, entries, filter } = this.program.lookups[id];
    let node: TrieNode | undefined = trie.root;
    for (let at = start; at < this.limit; ) {
      const key = this.facts.keys[this.types[at++]];
      node = key < 0 ? undefined : node.next?.get(key);
      if (!node) return;
      if (!node.leaves) continue;
      for (const leaf of node.leaves) {
        if (!this.spells(leaf, start) || (entries && !passes(entries[leaf.index], filter))) continue;
        this.walk(next, at, weight, entries ? this.chart.add(step, Step.Entry, id, leaf.index) : step);
        break;
      }
    }
  }

  private spells({ spellings }: Leaf, start: number): boolean {
    for (let index = 0; index < spellings.length; index++) {
      if (!this.facts.spellings[this.types[start + index]].includes(spellings[index])) return false;
    }
    return true;
  }
}

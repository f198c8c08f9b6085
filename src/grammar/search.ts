import { Chart, END, NONE, SIBLING, Step, WEIGHT } from "./chart.ts";
import { END_ROW, FIRST_BRANCH, Lookahead, SECOND_BRANCH } from "./lookahead.ts";
import { accepts, DEEPEST_CALL, LONGEST_MATCH, Op, type Program } from "./program.ts";
import type { Leaf, TrieNode } from "./trie.ts";
import { passesMask, type WordFacts, type WordKind } from "./word-facts.ts";

const WINDOW = LONGEST_MATCH + 1;
const LAST_STAMP = 2 ** 30;

/** A text as the search sees it. */
export interface Track {
  /** By token: its row in the lookahead. */
  rows: Int32Array;
  flags: Int32Array;
  /** By token, then layer: the end of the span that starts there, or 0. */
  spans: Int32Array;
}

/**
 * The hot path: a depth-first walk of the transition network. The results of a graph at a token are remembered for the
 * length of one search, and only the heaviest path to each end is kept, so ambiguity does not multiply.
 */
export class Search {
  readonly chart = new Chart();
  readonly lookahead: Lookahead;
  /** Set when a limit ends a path, for whoever has cleared them. */
  tooLong = false;
  tooDeep = false;
  private readonly program: Program;
  private readonly states: Int32Array;
  private readonly kinds: WordKind[];
  private rows: Int32Array = new Int32Array(0);
  private flags: Int32Array = new Int32Array(0);
  private spans: Int32Array = new Int32Array(0);
  /** The sentence that matches must stay within. */
  private from = 0;
  private to = 0;
  /** By token and graph: the search, the token and the first result. */
  private readonly memory: Int32Array;
  /** By token and loop: the call that came by, and with what weight. */
  private readonly visits: Int32Array;
  private stamp = 0;
  private search = 0;
  private call = 0;
  private depth = 0;
  private limit = 0;
  private results = NONE;

  constructor(program: Program, facts: WordFacts) {
    this.program = program;
    this.states = program.states;
    this.lookahead = new Lookahead(program, facts);
    this.kinds = this.lookahead.kinds;
    this.memory = new Int32Array(program.graphs.length * WINDOW * 3);
    this.visits = new Int32Array(program.loops * WINDOW * 2);
  }

  read({ rows, flags, spans }: Track, from: number, to: number): void {
    this.rows = rows;
    this.flags = flags;
    this.spans = spans;
    this.from = from;
    this.to = to;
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
    this.depth = 0;
    return this.resultsOf(graph, at);
  }

  private resultsOf(graph: number, at: number): number {
    return this.lookahead.opens(graph, at < this.to ? this.rows[at] : END_ROW) ? this.enter(graph, at) : NONE;
  }

  private enter(graph: number, at: number): number {
    if (this.depth === DEEPEST_CALL) {
      this.tooDeep = true;
      return NONE;
    }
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
      const here = state;
      const argument = states[here + 1];
      state = states[here + 2];
      // Literal cases make a jump table; the constants of Op would be compared one by one.
      switch (states[here]) {
        case 0 satisfies typeof Op.Accept:
          this.results = chart.offer(this.results, at, weight, step);
          return;
        case 1 satisfies typeof Op.Word:
          if (this.isPast(at + 1) || !holds(this.kinds[this.rows[at++]].spellings, argument)) return;
          break;
        case 2 satisfies typeof Op.Mask:
          if (this.isPast(at + 1) || !passesMask(this.program.masks[argument], this.kinds[this.rows[at++]])) return;
          break;
        case 3 satisfies typeof Op.Lookup:
          this.lookUp(argument, state, at, weight, step);
          return;
        case 4 satisfies typeof Op.Call: {
          let result = this.resultsOf(argument, at);
          if (result === NONE) return;
          for (; chart.cells[result + SIBLING] !== NONE; result = chart.cells[result + SIBLING]) {
            const end = chart.cells[result + END];
            if (!this.isPast(end))
              this.walk(
                state,
                end,
                weight + chart.cells[result + WEIGHT],
                chart.add(step, Step.Called, argument, result),
              );
          }
          at = chart.cells[result + END];
          if (this.isPast(at)) return;
          weight += chart.cells[result + WEIGHT];
          step = chart.add(step, Step.Called, argument, result);
          break;
        }
        case 5 satisfies typeof Op.Layer:
          if (this.isPast(at + 1)) return;
          at = this.spans[at * this.program.layers.length + argument];
          if (at === 0 || this.isPast(at)) return;
          break;
        case 6 satisfies typeof Op.Fork: {
          const open = this.lookahead.branches(here, states[here + 3], at < this.to ? this.rows[at] : END_ROW);
          if (open & SECOND_BRANCH) {
            if (open & FIRST_BRANCH) this.walk(state, at, weight, step);
            state = argument;
          } else if ((open & FIRST_BRANCH) === 0) return;
          break;
        }
        case 7 satisfies typeof Op.Loop:
          if (!this.visit(argument, at, weight)) return;
          break;
        case 8 satisfies typeof Op.Output:
          weight += this.program.outputs[argument].weight;
          step = chart.add(step, Step.Output, argument, at);
          break;
        case 9 satisfies typeof Op.Open:
          step = chart.add(step, Step.Open, argument, at);
          break;
        case 10 satisfies typeof Op.Close:
          step = chart.add(step, Step.Close, argument, at);
          break;
        case 11 satisfies typeof Op.Flag:
          if ((this.flags[at] & argument) === 0) return;
          break;
        case 12 satisfies typeof Op.NotAhead:
          if (this.resultsOf(argument, at) !== NONE) return;
          break;
        case 13 satisfies typeof Op.NotBehind:
          if (this.behind(argument, at) !== NONE) return;
          break;
        default: {
          const result =
            states[here] === Op.Ahead
              ? chart.greatest(this.resultsOf(argument, at), WEIGHT)
              : this.behind(argument, at);
          if (result === NONE) return;
          weight += chart.cells[result + WEIGHT];
          step = chart.add(step, Step.Context, argument, result);
        }
      }
    }
  }

  private isPast(end: number): boolean {
    if (end <= this.limit) return false;
    if (this.limit < this.to) this.tooLong = true;
    return true;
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
    const lookup = this.program.lookups[id];
    let node: TrieNode | undefined = lookup.trie.root;
    for (let at = start; node.next && !this.isPast(at + 1); ) {
      const { key } = this.kinds[this.rows[at++]];
      node = key < 0 ? undefined : node.next.get(key);
      if (!node) return;
      const { leaves } = node;
      for (let index = 0; leaves && index < leaves.length; index++) {
        const leaf = leaves[index];
        if (!accepts(lookup, leaf.index) || !this.spells(leaf, start)) continue;
        this.walk(next, at, weight, lookup.entries ? this.chart.add(step, Step.Entry, id, leaf.index) : step);
        break;
      }
    }
  }

  private spells({ spellings }: Leaf, start: number): boolean {
    for (let index = 0; index < spellings.length; index++) {
      if (!holds(this.kinds[this.rows[start + index]].spellings, spellings[index])) return false;
    }
    return true;
  }
}

/** Quicker than `includes` on lists of one or two. */
function holds(list: number[], item: number): boolean {
  for (let index = 0; index < list.length; index++) if (list[index] === item) return true;
  return false;
}

import { doubled } from "../text/index.ts";
import { Chart, END, NONE, SIBLING, Step, WEIGHT } from "./chart.ts";
import { GRAPH_SIZE, GraphField, type Instruction, LookupField, type Machine, Yield } from "./machine.ts";
import type { Stretch } from "./match.ts";
import { firstPhrase, isOffered } from "./phrases.ts";
import { Player } from "./player.ts";
import { DEEPEST_CALL, LONGEST_MATCH } from "./program.ts";
import { END_ROW, has } from "./rows.ts";
import type { WordFacts } from "./word-facts.ts";

const WINDOW = LONGEST_MATCH + 1;
/** More than the tokens that one search can reach, ahead and behind. */
const STAMPS_A_SEARCH = 2 * WINDOW * DEEPEST_CALL;
const LAST_STAMP = 2 ** 29;
/** A path that waits its turn is an instruction, a token, a weight and a step. */
const PATH_SIZE = 4;
/** No instruction leaves more paths waiting than there are ends to a match. */
const ROOM = (WINDOW + 1) * PATH_SIZE;

/** A text as the search sees it. */
export interface Track {
  /** By token. */
  rows: Int32Array;
  types: Int32Array;
  flags: Int32Array;
  /** By token, then layer: the length of the span that starts there, or 0. */
  spans: Uint8Array;
}

/**
 * The hot path: a depth-first walk of the machine. The results of a graph at a token are remembered for the length of
 * one search, and only the heaviest path to each end is kept, so ambiguity does not multiply.
 */
export class Search {
  readonly chart = new Chart();
  readonly player: Player;
  /** Set when a limit ends a path, for whoever has cleared them. */
  tooLong = false;
  tooDeep = false;
  private readonly machine: Machine;
  private readonly facts: WordFacts;
  private readonly graphCount: number;
  private cells: Int32Array;
  private track: Track;
  /** The sentence that matches must stay within, and the token that the search started from. */
  private from = 0;
  private to = 0;
  private origin = 0;
  private waiting = new Int32Array(ROOM * 16);
  /** By token and graph: a stamp of the search and the token, and the first result. */
  private readonly memory: Int32Array;
  /** By token and loop: the call that came by, and with what weight. */
  private readonly visits: Int32Array;
  private stamp = STAMPS_A_SEARCH;
  private calls = 0;

  constructor(machine: Machine, facts: WordFacts) {
    this.machine = machine;
    this.facts = facts;
    this.player = new Player(machine, facts, this.chart);
    this.graphCount = machine.names.length;
    this.cells = facts.rows.cells;
    this.track = { rows: this.cells, types: this.cells, flags: this.cells, spans: new Uint8Array(0) };
    this.memory = new Int32Array(this.graphCount * WINDOW * 2);
    this.visits = new Int32Array(machine.loops * WINDOW * 2);
  }

  /** The list, in the chart, of the ways in which a graph matches from a token. It lasts until the next search. */
  start(track: Track, { from, to }: Stretch, graph: number, at: number): number {
    if (this.stamp > LAST_STAMP || this.calls > LAST_STAMP) {
      this.stamp = this.calls = 0;
      this.memory.fill(0);
      this.visits.fill(0);
    }
    this.stamp += STAMPS_A_SEARCH;
    this.track = track;
    this.from = from;
    this.to = to;
    this.origin = at;
    this.cells = this.facts.rows.cells;
    this.chart.size = 0;
    return this.walk(graph, at, 0, 0);
  }

  /** `base` is where this call's waiting paths start. */
  private enter(graph: number, at: number, base: number, depth: number): number {
    const { memory } = this;
    const stamp = this.stamp + at - this.origin;
    const slot = (((at - this.origin) & LONGEST_MATCH) * this.graphCount + graph) * 2;
    if (memory[slot] === stamp) return memory[slot + 1];
    if (depth === DEEPEST_CALL) {
      this.tooDeep = true;
      return NONE;
    }
    const results = this.walk(graph, at, base, depth);
    memory[slot] = stamp;
    memory[slot + 1] = results;
    return results;
  }

  private walk(graph: number, start: number, base: number, depth: number): number {
    const { cells, chart, to } = this;
    const { code, graphs } = this.machine;
    const { rows } = this.track;
    const limit = start + LONGEST_MATCH;
    const call = ++this.calls;
    let { waiting } = this;
    let top = base;
    let results = NONE;
    let here = graphs[graph * GRAPH_SIZE + GraphField.Start];
    let at = start;
    let weight = 0;
    let step = NONE;
    for (;;) {
      const row = at < to ? rows[at] : END_ROW;
      // Literal cases make a jump table; constants would be compared one by one. A case breaks to give its path up.
      switch (code[here]) {
        case 0 satisfies typeof Instruction.Accept:
          if (at > limit) {
            this.tooLong = true;
            break;
          }
          results = chart.offer(results, at, weight, step);
          if (graphs[graph * GRAPH_SIZE + GraphField.Hasty]) return results;
          break;
        case 1 satisfies typeof Instruction.Read:
          if (!has(cells, row, code[here + 2])) break;
          at++;
          here = code[here + 1];
          continue;
        case 2 satisfies typeof Instruction.Choose: {
          const first = code[here + 1];
          const second = code[here + 2];
          let open =
            (cells[row + (first >> 5)] >> first) &
            (cells[(at + 1 < to ? rows[at + 1] : END_ROW) + (second >> 5)] >> second) &
            ((1 << code[here + 3]) - 1);
          if (open === 0) break;
          let branch = 31 - Math.clz32(open);
          for (open ^= 1 << branch; open !== 0; open ^= 1 << branch) {
            if (top + ROOM > waiting.length) waiting = this.moreRoom(waiting, top);
            top = wait(waiting, top, code[here + 4 + branch], at, weight, step);
            branch = 31 - Math.clz32(open);
          }
          here = code[here + 4 + branch];
          continue;
        }
        case 3 satisfies typeof Instruction.Call: {
          const called = code[here + 2];
          if (!has(cells, row, called) || this.isPast(at, limit)) break;
          if (!has(cells, at + 1 < to ? rows[at + 1] : END_ROW, graphs[called * GRAPH_SIZE + GraphField.Second])) break;
          let result = this.enter(called, at, top, depth + 1);
          if (result === NONE) break;
          here = code[here + 1];
          for (; chart.cells[result + SIBLING] !== NONE; result = chart.cells[result + SIBLING]) {
            if (top + ROOM > waiting.length) waiting = this.moreRoom(waiting, top);
            const further = chart.add(step, Step.Called, called, result);
            top = wait(waiting, top, here, chart.cells[result + END], weight + chart.cells[result + WEIGHT], further);
          }
          at = chart.cells[result + END];
          weight += chart.cells[result + WEIGHT];
          step = chart.add(step, Step.Called, called, result);
          continue;
        }
        case 4 satisfies typeof Instruction.LookUp: {
          const { lookups } = this.machine;
          const lookup = code[here + 2];
          here = code[here + 1];
          if (
            has(cells, row, lookups[lookup + LookupField.Opening]) &&
            has(cells, at + 1 < to ? rows[at + 1] : END_ROW, lookups[lookup + LookupField.Later])
          ) {
            if (top + ROOM > waiting.length) waiting = this.moreRoom(waiting, top);
            top = this.awaitPhrases(lookup, waiting, top, here, at, weight, step);
          }
          if (!has(cells, row, lookups[lookup + LookupField.Whole])) break;
          if (lookups[lookup + LookupField.Yield] !== Yield.Nothing)
            step = chart.add(step, Step.Word, lookup, this.track.types[at]);
          at++;
          continue;
        }
        case 5 satisfies typeof Instruction.Layer: {
          const length = at < to ? this.track.spans[at * this.machine.layers.length + code[here + 2]] : 0;
          if (length === 0 || at + length > to) break;
          at += length;
          here = code[here + 1];
          continue;
        }
        case 6 satisfies typeof Instruction.Loop: {
          const { visits } = this;
          const slot = (((at - this.origin) & LONGEST_MATCH) * this.machine.loops + code[here + 2]) * 2;
          if (this.isPast(at, limit) || (visits[slot] === call && visits[slot + 1] >= weight)) break;
          visits[slot] = call;
          visits[slot + 1] = weight;
          here = code[here + 1];
          continue;
        }
        case 7 satisfies typeof Instruction.Output:
          weight += code[here + 3];
          if (code[here + 2] >= 0) step = chart.add(step, Step.Output, code[here + 2], at);
          here = code[here + 1];
          continue;
        case 8 satisfies typeof Instruction.Bracket:
          step = chart.add(step, code[here + 3], code[here + 2], at);
          here = code[here + 1];
          continue;
        case 9 satisfies typeof Instruction.Flag:
          if ((this.track.flags[at] & code[here + 2]) === 0) break;
          here = code[here + 1];
          continue;
        case 10 satisfies typeof Instruction.NotAhead: {
          const context = code[here + 2];
          if (has(cells, row, context)) {
            if (has(cells, row, graphs[context * GRAPH_SIZE + GraphField.Sure])) break;
            if (this.enter(context, at, top, depth + 1) !== NONE) break;
          }
          here = code[here + 1];
          continue;
        }
        case 12 satisfies typeof Instruction.NotBehind:
          if (this.behind(code[here + 2], at, top, depth + 1) !== NONE) break;
          here = code[here + 1];
          continue;
        case 14 satisfies typeof Instruction.Seek:
          if (!this.isInSight(code[here + 2], code[here + 3], at)) break;
          here = code[here + 1];
          continue;
        case 11 satisfies typeof Instruction.Ahead:
        case 13 satisfies typeof Instruction.Behind: {
          const context = code[here + 2];
          let result = NONE;
          if (code[here] === 13) result = this.behind(context, at, top, depth + 1);
          else if (has(cells, row, context)) result = chart.greatest(this.enter(context, at, top, depth + 1), WEIGHT);
          if (result === NONE) break;
          weight += chart.cells[result + WEIGHT];
          step = chart.add(step, Step.Context, context, result);
          here = code[here + 1];
          continue;
        }
      }
      if (top === base) return results;
      top -= PATH_SIZE;
      here = waiting[top];
      at = waiting[top + 1];
      weight = waiting[top + 2];
      step = waiting[top + 3];
    }
  }

  /** Past the length of a match it gives up looking, and hopes. */
  private isInSight(goal: number, way: number, from: number): boolean {
    const { cells, to } = this;
    const { rows } = this.track;
    for (let at = from; at < to; at++) {
      if (has(cells, rows[at], goal) || at - from > LONGEST_MATCH) return true;
      if (!has(cells, rows[at], way)) return false;
    }
    return false;
  }

  private isPast(at: number, limit: number): boolean {
    if (at > limit) this.tooLong = true;
    return at > limit;
  }

  /** The callers go on with the list that they have, since a call looks only at its own paths. */
  private moreRoom(waiting: Int32Array<ArrayBuffer>, top: number): Int32Array<ArrayBuffer> {
    this.waiting = doubled(waiting);
    return top + ROOM > this.waiting.length ? this.moreRoom(this.waiting, top) : this.waiting;
  }

  /** The heaviest match that ends at a token; of equals, the longest. */
  private behind(graph: number, end: number, base: number, depth: number): number {
    const { chart, cells, from, to } = this;
    const { graphs } = this.machine;
    const { rows } = this.track;
    const fields = graph * GRAPH_SIZE;
    if (!has(cells, end > from ? rows[end - 1] : END_ROW, graphs[fields + GraphField.Last])) return NONE;
    let best = NONE;
    const last = end - graphs[fields + GraphField.Shortest];
    for (let at = Math.max(from, end - graphs[fields + GraphField.Longest]); at <= last; at++) {
      if (!has(cells, at < to ? rows[at] : END_ROW, graph)) continue;
      const result = chart.endingAt(this.enter(graph, at, base, depth), end);
      if (result !== NONE && (best === NONE || chart.cells[result + WEIGHT] > chart.cells[best + WEIGHT]))
        best = result;
    }
    return best;
  }

  /** Leaves a path waiting for each length of phrase of several words at a token, the shortest on top. Returns the new top. */
  private awaitPhrases(
    lookup: number,
    waiting: Int32Array,
    from: number,
    next: number,
    at: number,
    weight: number,
    step: number,
  ): number {
    const { lookups, phrases } = this.machine;
    const first = this.facts.keys[this.track.types[at]];
    const second = this.facts.keys[this.track.types[at + 1]];
    const lowest = firstPhrase(phrases, first, second);
    let phrase = lowest;
    while (phrase < phrases.firsts[first + 1] && phrases.seconds[phrase] === second) phrase++;
    let top = from;
    for (let taken = 0; --phrase >= lowest; ) {
      const length = isOffered(this.machine, lookup, phrase) ? this.lengthAt(phrase, at) : 0;
      if (length === 0) continue;
      // Of the phrases that read the same tokens, the first in its list counts.
      if (length === taken) top -= PATH_SIZE;
      taken = length;
      const silent = lookups[lookup + LookupField.Yield] === Yield.Nothing;
      top = wait(waiting, top, next, at + length, weight, silent ? step : this.chart.add(step, Step.Phrase, lookup, phrase));
    }
    return top;
  }

  /** 0 unless the phrase stands at the token. */
  private lengthAt(phrase: number, at: number): number {
    const { starts, items } = this.machine.phrases.spellings;
    const length = starts[phrase + 1] - starts[phrase];
    if (at + length > this.to || length > LONGEST_MATCH) return 0;
    for (let index = 0; index < length; index++)
      if (!this.facts.answersTo(this.track.types[at + index], items[starts[phrase] + index])) return 0;
    return length;
  }
}

function wait(waiting: Int32Array, top: number, here: number, at: number, weight: number, step: number): number {
  waiting[top] = here;
  waiting[top + 1] = at;
  waiting[top + 2] = weight;
  waiting[top + 3] = step;
  return top + PATH_SIZE;
}

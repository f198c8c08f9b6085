/**
 * The hot path: a depth-first walk of a machine. A path is four integers: its instruction, its token, its weight and
 * its last step in the chart. At a choice it takes the first branch and leaves the others waiting; where it fails or
 * accepts, the last that was left goes on. Paths are thus tried in the order in which they are written, and the first
 * of equals wins.
 *
 * Ambiguity is cut short in two places: a call gives only the heaviest path to each end, and is remembered for the rest
 * of the search; a loop lets a second path by only if it is heavier. Elsewhere within one graph, paths multiply.
 *
 * Nothing is allocated or cleared: the tables below serve every search, and an entry counts only under the present
 * stamp. Two entries that fall in one slot cost some work done twice. Each `| 0` keeps a value a small integer for V8.
 */
import { SENTENCE_START } from "../text/index.ts";
import { chart, clearChart, endingAt, greatest, NONE, offer, overflow, ResultField, record, Step } from "./chart.ts";
import { GraphField, type Instruction, LookupField, type Machine, Yield } from "./machine.ts";
import { firstPhrase, isOffered } from "./phrases.ts";
import { DEEPEST_CALL, LONGEST_MATCH, SENTENCE_END } from "./program.ts";
import { END_ROW, has } from "./rows.ts";
import type { WordFacts } from "./word-facts.ts";

const { End, Weight, Sibling } = ResultField;
const { Id, Start, Shortest, Longest, Sure, Last, Hasty, Second } = GraphField;
const { Whole, Opening, Later, Yields } = LookupField;
const { Nothing } = Yield;

/** A sentence of a text, as the search sees it. */
export interface Track {
  machine: Machine;
  facts: WordFacts;
  /** By token. */
  rows: Int32Array;
  types: Int32Array;
  flags: Int32Array;
  /** By token, then layer: the length of the span that starts there, or 0. */
  spans: Uint8Array;
  /** Matches stay between these tokens. */
  from: number;
  to: number;
}

/** Set when a limit ends a path, for whoever has cleared them. */
export const limitsMet = { tooLong: false, tooDeep: false };

/** The paths that wait their turn: an instruction, a token, a weight and a step each. */
const waiting = new Int32Array(1 << 22);
const PATH = 4;

/** By token and graph: a stamp of the search and the token, the graph, and its results. */
const memory = new Int32Array(1 << 20);
/** By token and loop: the call that came by, the loop, and the weight that it had. */
const visits = new Int32Array(1 << 20);
const SLOTS = (1 << 20) - 1;
/** More than the tokens that one search can reach, ahead and behind. */
const STAMPS_A_SEARCH = 2 * (LONGEST_MATCH + 1) * DEEPEST_CALL;
const LAST_STAMP = 2 ** 30;

const registers = new Int32Array(3);
/** The token that the search started from, its stamp, and the number of the last call. */
const [ORIGIN, STAMP, CALL] = [0, 1, 2];

/** The list, in the chart, of the ways in which a graph matches from a token. It lasts until the next search. */
export function search(track: Track, graph: number, at: number): number {
  if (registers[STAMP] > LAST_STAMP || registers[CALL] > LAST_STAMP) {
    for (const stamped of [registers, memory, visits]) stamped.fill(0);
  }
  registers[STAMP] += STAMPS_A_SEARCH;
  registers[ORIGIN] = at;
  clearChart();
  return walk(track, graph, at, 0, 0);
}

/** The results of one call. `graph` is where its fields start in the code, and `base` where its waiting paths do. */
function walk(track: Track, graph: number, start: number, base: number, depth: number): number {
  const { code } = track.machine;
  const offset = start - registers[ORIGIN];
  const slot = (((offset & LONGEST_MATCH) * track.machine.names.length + code[graph + Id]) << 2) & SLOTS;
  const stamp = registers[STAMP] + offset;
  if (memory[slot] === stamp && memory[slot + 1] === graph) return memory[slot + 2];
  if (depth === DEEPEST_CALL) {
    limitsMet.tooDeep = true;
    return NONE;
  }
  const { cells } = track.facts.rows;
  const { rows, to } = track;
  const call = ++registers[CALL];
  const limit = (start + LONGEST_MATCH) | 0;
  let found = NONE;
  let top = base | 0;
  let here = code[graph + Start];
  let at = start | 0;
  let weight = 0;
  let step = NONE;
  walking: for (;;) {
    const row = at < to ? rows[at] : END_ROW;
    // Literal cases make a jump table; constants would be compared one by one. A case breaks to give its path up.
    switch (code[here]) {
      case 0 satisfies typeof Instruction.Accept:
        if (isPast(at, limit)) break;
        found = offer(found, at, weight, step) | 0;
        if (code[graph + Hasty]) break walking;
        break;
      case 1 satisfies typeof Instruction.Read:
        if (!has(cells, row, code[here + 2])) break;
        at++;
        here = code[here + 1];
        continue;
      case 2 satisfies typeof Instruction.Choose: {
        const first = code[here + 1];
        const second = code[here + 2];
        const following = at + 1 < to ? rows[at + 1] : END_ROW;
        // A bit for each branch that both tokens allow. All but the lowest wait, the highest first.
        let open = (cells[row + (first >> 5)] >> first) & (cells[following + (second >> 5)] >> second) & code[here + 3];
        if (open === 0) break;
        let branch = 31 - Math.clz32(open);
        for (open ^= 1 << branch; open !== 0; open ^= 1 << branch) {
          top = wait(top, code[here + 4 + branch], at, weight, step) | 0;
          branch = 31 - Math.clz32(open);
        }
        here = code[here + 4 + branch];
        continue;
      }
      case 3 satisfies typeof Instruction.Call: {
        const called = code[here + 2];
        if (!has(cells, row, code[called + Id]) || isPast(at, limit)) break;
        if (!has(cells, at + 1 < to ? rows[at + 1] : END_ROW, code[called + Second])) break;
        let result = walk(track, called, at, top, depth + 1) | 0;
        if (result === NONE) break;
        here = code[here + 1];
        for (;;) {
          const further = record(step, Step.Called, called, result) | 0;
          if (chart[result + Sibling] === NONE) {
            step = further;
            break;
          }
          top = wait(top, here, chart[result + End], weight + chart[result + Weight], further) | 0;
          result = chart[result + Sibling];
        }
        at = chart[result + End];
        weight = (weight + chart[result + Weight]) | 0;
        continue;
      }
      case 4 satisfies typeof Instruction.LookUp: {
        const lookup = here;
        here = code[here + 1];
        if (has(cells, row, code[lookup + Opening]) && at + 1 < to && has(cells, rows[at + 1], code[lookup + Later]))
          top = awaitPhrases(track, lookup, top, at, weight, step) | 0;
        if (!has(cells, row, code[lookup + Whole])) break;
        if (code[lookup + Yields] !== Nothing) step = record(step, Step.Word, lookup, track.types[at]) | 0;
        at++;
        continue;
      }
      case 5 satisfies typeof Instruction.Layer: {
        const length = at < to ? track.spans[at * track.machine.layers.length + code[here + 2]] : 0;
        if (length === 0 || at + length > to) break;
        at += length;
        here = code[here + 1];
        continue;
      }
      case 6 satisfies typeof Instruction.Loop: {
        const visit = ((((at - start) & LONGEST_MATCH) * track.machine.loops + code[here + 2]) << 2) & SLOTS;
        if (isPast(at, limit)) break;
        if (visits[visit] === call && visits[visit + 1] === here && visits[visit + 2] >= weight) break;
        visits[visit] = call;
        visits[visit + 1] = here;
        visits[visit + 2] = weight;
        here = code[here + 1];
        continue;
      }
      case 7 satisfies typeof Instruction.Weigh:
        weight = (weight + code[here + 2]) | 0;
        here = code[here + 1];
        continue;
      case 8 satisfies typeof Instruction.Note:
        step = record(step, code[here + 2], code[here + 3], at) | 0;
        here = code[here + 1];
        continue;
      case 9 satisfies typeof Instruction.Flag:
        if (((at < to ? track.flags[at] : (track.flags[at] & ~SENTENCE_START) | SENTENCE_END) & code[here + 2]) === 0)
          break;
        here = code[here + 1];
        continue;
      case 10 satisfies typeof Instruction.NotAhead: {
        const context = code[here + 2];
        if (has(cells, row, code[context + Id])) {
          if (has(cells, row, code[context + Sure]) || walk(track, context, at, top, depth + 1) !== NONE) break;
        }
        here = code[here + 1];
        continue;
      }
      case 12 satisfies typeof Instruction.NotBehind:
        if (behind(track, code[here + 2], at, top, depth + 1) !== NONE) break;
        here = code[here + 1];
        continue;
      case 11 satisfies typeof Instruction.Ahead:
      case 13 satisfies typeof Instruction.Behind: {
        const context = code[here + 2];
        let result = NONE;
        if (code[here] === 13) result = behind(track, context, at, top, depth + 1) | 0;
        else if (has(cells, row, code[context + Id]))
          result = greatest(walk(track, context, at, top, depth + 1), Weight) | 0;
        if (result === NONE) break;
        weight = (weight + chart[result + Weight]) | 0;
        step = record(step, Step.Context, context, result) | 0;
        here = code[here + 1];
        continue;
      }
      case 14 satisfies typeof Instruction.Seek: {
        const goal = code[here + 2];
        const way = code[here + 3];
        let token = at;
        while (token < to && token <= limit && !has(cells, rows[token], goal))
          token = has(cells, rows[token], way) ? token + 1 : to;
        if (token >= to) break;
        here = code[here + 1];
        continue;
      }
    }
    if (top === base) break;
    top -= PATH;
    here = waiting[top];
    at = waiting[top + 1];
    weight = waiting[top + 2];
    step = waiting[top + 3];
  }
  memory[slot] = stamp;
  memory[slot + 1] = graph;
  memory[slot + 2] = found;
  return found;
}

function isPast(at: number, limit: number): boolean {
  if (at > limit) limitsMet.tooLong = true;
  return at > limit;
}

function wait(top: number, here: number, at: number, weight: number, step: number): number {
  if (top === waiting.length) overflow();
  waiting[top] = here;
  waiting[top + 1] = at;
  waiting[top + 2] = weight;
  waiting[top + 3] = step;
  return top + PATH;
}

/** The heaviest match that ends at a token; of equals, the longest. */
function behind(track: Track, graph: number, end: number, base: number, depth: number): number {
  const { rows, from, to } = track;
  const { cells } = track.facts.rows;
  const { code } = track.machine;
  if (!has(cells, end > from ? rows[end - 1] : END_ROW, code[graph + Last])) return NONE;
  let best = NONE;
  const id = code[graph + Id];
  for (let at = Math.max(from, end - code[graph + Longest]), last = end - code[graph + Shortest]; at <= last; at++) {
    if (!has(cells, at < to ? rows[at] : END_ROW, id)) continue;
    const result = endingAt(walk(track, graph, at, base, depth), end);
    if (result !== NONE && (best === NONE || chart[result + Weight] > chart[best + Weight])) best = result;
  }
  return best;
}

/** Leaves a path waiting for each length of phrase of several words at a token, the shortest on top. Returns the new top. */
function awaitPhrases(track: Track, lookup: number, base: number, at: number, weight: number, step: number): number {
  const { machine, facts, types } = track;
  const { code, phrases } = machine;
  const first = facts.keys[types[at]];
  const second = facts.keys[types[at + 1]];
  const lowest = firstPhrase(phrases, first, second);
  let phrase = lowest;
  while (phrase < phrases.firsts[first + 1] && phrases.seconds[phrase] === second) phrase++;
  let top = base;
  for (let taken = 0; --phrase >= lowest; ) {
    const length = isOffered(machine, lookup, phrase) ? lengthAt(track, phrase, at) : 0;
    if (length === 0) continue;
    // Of the phrases that read the same tokens, the first in its list counts.
    if (length === taken) top -= PATH;
    taken = length;
    const further = code[lookup + Yields] === Nothing ? step : record(step, Step.Phrase, lookup, phrase);
    top = wait(top, code[lookup + 1], at + length, weight, further);
  }
  return top;
}

/** 0 unless the phrase stands at the token. */
function lengthAt({ machine, facts, types, to }: Track, phrase: number, at: number): number {
  const { starts, items } = machine.phrases.spellings;
  const length = starts[phrase + 1] - starts[phrase];
  if (at + length > to) return 0;
  for (let index = length - 1; index >= 0; index--)
    if (!facts.answersTo(types[at + index], items[starts[phrase] + index])) return 0;
  return length;
}

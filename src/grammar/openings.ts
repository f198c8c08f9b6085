import { GrammarError } from "./error.ts";
import { type CompiledGraph, LONGEST_MATCH, Op, type Opening, type Program } from "./program.ts";
import type { Graph } from "./syntax.ts";

/** A left context that could be longer is still looked for only this far back. */
const LONGEST_REACH = 24;

/**
 * Works out what each graph can begin with, so that matching starts only at such tokens, and how long it can be.
 * `starts` has the named graphs first, then the insides of contexts. Refuses left recursion, which would never end.
 */
export function describeGraphs(program: Program, starts: number[], named: Graph[]): CompiledGraph[] {
  const { states } = program;
  const openings: Opening[] = [];
  const entered: number[] = [];

  function openingOf(graph: number): Opening {
    if (openings[graph]) return openings[graph];
    if (entered.includes(graph)) {
      const circle = entered.slice(entered.indexOf(graph)).flatMap((id) => named[id] ?? []);
      const names = [...circle, circle[0]].map(({ name }) => name).join(" → ");
      throw new GrammarError(circle[0].at, `${names} calls itself before reading a word: use a repetition instead`);
    }
    entered.push(graph);
    const opening: Opening = {
      empty: false,
      spellings: new Set(),
      masks: new Set(),
      tries: new Set(),
      layers: new Set(),
    };
    const reached = new Set([starts[graph]]);
    for (const state of reached) {
      const [op, argument, next] = states.subarray(state, state + 3);
      if (op === Op.Accept) opening.empty = true;
      else if (op === Op.Word) opening.spellings.add(argument);
      else if (op === Op.Mask) opening.masks.add(argument);
      else if (op === Op.Lookup) opening.tries.add(program.lookups[argument].trie);
      else if (op === Op.Layer) opening.layers.add(argument);
      else if (op !== Op.Call || include(opening, openingOf(argument))) reached.add(next);
      if (op === Op.Fork) reached.add(argument);
      if (op === Op.Ahead || op === Op.NotAhead) openingOf(argument);
    }
    entered.pop();
    openings[graph] = opening;
    return opening;
  }

  const lengths = new Map<number, number>();
  function longestFrom(state: number): number {
    const known = lengths.get(state);
    if (known !== undefined) return known;
    lengths.set(state, LONGEST_MATCH);
    const [op, argument, next] = states.subarray(state, state + 3);
    let length = op === Op.Accept ? 0 : longestFrom(next);
    if (op === Op.Word || op === Op.Mask) length++;
    else if (op === Op.Lookup) length += program.lookups[argument].trie.longest;
    else if (op === Op.Layer) length += LONGEST_MATCH;
    else if (op === Op.Call) length += longestFrom(starts[argument]);
    else if (op === Op.Fork) length = Math.max(length, longestFrom(argument));
    lengths.set(state, length);
    return length;
  }

  return starts.map((start, graph) => ({
    name: named[graph]?.name ?? null,
    start,
    opening: openingOf(graph),
    longest: Math.min(longestFrom(start), LONGEST_REACH),
  }));
}

/** Returns whether the called graph can match nothing, so that what follows it opens the caller too. */
function include(opening: Opening, called: Opening): boolean {
  for (const spelling of called.spellings) opening.spellings.add(spelling);
  for (const mask of called.masks) opening.masks.add(mask);
  for (const trie of called.tries) opening.tries.add(trie);
  for (const layer of called.layers) opening.layers.add(layer);
  return called.empty;
}

import { GrammarError } from "./error.ts";
import { type CompiledGraph, LONGEST_MATCH, LONGEST_REACH, Op, type Program } from "./program.ts";
import type { Graph } from "./syntax.ts";

/**
 * Works out how long each graph can be, and refuses left recursion, which would never end.
 * `starts` has the named graphs and the insides of contexts, by id.
 */
export function describeGraphs(program: Program, starts: number[], named: Graph[]): CompiledGraph[] {
  const { states } = program;
  const empty: boolean[] = [];
  const entered: number[] = [];

  function canBeEmpty(graph: number): boolean {
    if (empty[graph] !== undefined) return empty[graph];
    if (entered.includes(graph)) {
      const circle = entered.slice(entered.indexOf(graph)).flatMap((id) => named[id] ?? []);
      const names = [...circle, circle[0]].map(({ name }) => name).join(" → ");
      throw new GrammarError(circle[0].at, `${names} calls itself before reading a word: use a repetition instead`);
    }
    entered.push(graph);
    let accepts = false;
    const reached = new Set([starts[graph]]);
    for (const state of reached) {
      const op = states[state];
      const argument = states[state + 1];
      const reads = op === Op.Word || op === Op.Mask || op === Op.Lookup || op === Op.Layer;
      if (op === Op.Accept) accepts = true;
      else if (!reads && (op !== Op.Call || canBeEmpty(argument))) reached.add(states[state + 2]);
      if (op === Op.Fork) reached.add(argument);
      if (op === Op.Ahead || op === Op.NotAhead) canBeEmpty(argument);
    }
    entered.pop();
    empty[graph] = accepts;
    return accepts;
  }

  const lengths = new Int32Array(states.length).fill(-1);
  function longestFrom(state: number): number {
    if (lengths[state] >= 0) return lengths[state];
    lengths[state] = LONGEST_MATCH;
    const op = states[state];
    const argument = states[state + 1];
    let length = op === Op.Accept ? 0 : longestFrom(states[state + 2]);
    if (op === Op.Word || op === Op.Mask) length++;
    else if (op === Op.Lookup) length += program.lookups[argument].trie.longest;
    else if (op === Op.Layer) length += LONGEST_MATCH;
    else if (op === Op.Call) length += longestFrom(starts[argument]);
    else if (op === Op.Fork) length = Math.max(length, longestFrom(argument));
    lengths[state] = Math.min(length, LONGEST_MATCH);
    return lengths[state];
  }

  return starts.map((start, graph) => {
    canBeEmpty(graph);
    return { name: named[graph]?.name ?? null, start, longest: Math.min(longestFrom(start), LONGEST_REACH) };
  });
}

import { leftRecursionError } from "./left-recursion.ts";
import { type CompiledGraph, LONGEST_MATCH, LONGEST_REACH, Op, type Program, reads } from "./program.ts";
import type { Graph } from "./syntax.ts";

/**
 * Works out how long each graph can be and whether it has weights, and refuses left recursion, which would never end.
 * `starts` has the named graphs and the insides of contexts, by id.
 */
export function describeGraphs(program: Program, starts: number[], named: Graph[]): CompiledGraph[] {
  const { states } = program;
  const empty: boolean[] = [];
  const entered: number[] = [];

  function canBeEmpty(graph: number): boolean {
    if (empty[graph] !== undefined) return empty[graph];
    if (entered.includes(graph)) {
      throw leftRecursionError(entered.slice(entered.indexOf(graph)).flatMap((id) => named[id] ?? []));
    }
    entered.push(graph);
    let accepts = false;
    const reached = new Set([starts[graph]]);
    for (const state of reached) {
      const op = states[state];
      const argument = states[state + 1];
      if (op === Op.Accept) accepts = true;
      else if (!reads(op) && (op !== Op.Call || canBeEmpty(argument))) reached.add(states[state + 2]);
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
    else if (op === Op.Lookup) length += program.lookups[argument].list.longest;
    else if (op === Op.Layer) length += LONGEST_MATCH;
    else if (op === Op.Call) length += longestFrom(starts[argument]);
    else if (op === Op.Fork) length = Math.max(length, longestFrom(argument));
    lengths[state] = Math.min(length, LONGEST_MATCH);
    return lengths[state];
  }

  // Where a loop comes back, 0 stands in, so this is a bound and not always the length.
  const least = new Int32Array(states.length).fill(-1);
  function shortestFrom(state: number): number {
    if (least[state] >= 0) return least[state];
    least[state] = 0;
    const op = states[state];
    const argument = states[state + 1];
    let length = op === Op.Accept ? 0 : shortestFrom(states[state + 2]);
    if (op === Op.Call) length += shortestFrom(starts[argument]);
    else if (op === Op.Fork) length = Math.min(length, shortestFrom(argument));
    else if (reads(op)) length++;
    least[state] = Math.min(length, LONGEST_MATCH);
    return least[state];
  }

  const weighted: boolean[] = [];
  function isWeighted(graph: number): boolean {
    if (weighted[graph] !== undefined) return weighted[graph];
    weighted[graph] = true;
    const reached = new Set([starts[graph]]);
    for (const state of reached) {
      const op = states[state];
      const argument = states[state + 1];
      if (op === Op.Output && program.outputs[argument].weight !== 0) return true;
      if ((op === Op.Call || op === Op.Ahead || op === Op.Behind) && isWeighted(argument)) return true;
      if (op !== Op.Accept) reached.add(states[state + 2]);
      if (op === Op.Fork) reached.add(argument);
    }
    weighted[graph] = false;
    return false;
  }

  return starts.map((start, graph) => {
    canBeEmpty(graph);
    return {
      name: named[graph]?.name ?? null,
      start,
      shortest: shortestFrom(start),
      longest: Math.min(longestFrom(start), LONGEST_REACH),
      weighted: isWeighted(graph),
    };
  });
}

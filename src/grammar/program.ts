import type { Entry } from "./entries.ts";
import type { PhraseList } from "./phrases.ts";
import type { Spellings } from "./spellings.ts";
import type { Condition, Graph, GroupRole } from "./syntax.ts";

/**
 * What a state of the automaton does. Its argument indexes the list of the same name in `Program`.
 * The order counts: `assemble.ts` and `prospects.ts` test for ranges of them.
 */
export const Op = {
  Accept: 0,
  Word: 1,
  Mask: 2,
  Lookup: 3,
  Call: 4,
  Layer: 5,
  /** Tries `next`, then the state in the argument. */
  Fork: 6,
  /** Stops a path that comes round a loop to where another has been with as much weight. */
  Loop: 7,
  Output: 8,
  Open: 9,
  Close: 10,
  Flag: 11,
  NotAhead: 12,
  NotBehind: 13,
  Ahead: 14,
  Behind: 15,
} as const;

export function reads(op: number): boolean {
  return op === Op.Word || op === Op.Mask || op === Op.Lookup || op === Op.Layer;
}

/** A flag that no token has: the search gives it to the place after a sentence. */
export const SENTENCE_END = 1 << 8;

export const STATE_SIZE = 3;

/** No call of a graph reads more tokens than this, which keeps time linear in the length of any text. */
export const LONGEST_MATCH = 63;
export const DEEPEST_CALL = 40;
/** A left context that could be longer is still looked for only this far back. */
export const LONGEST_REACH = 24;

export interface Lookup {
  list: PhraseList;
  filter: Condition[];
  inflected: boolean;
}

export interface CompiledGraph {
  /** Null for the inside of a context. */
  name: string | null;
  start: number;
  /** Bounds, in tokens. */
  shortest: number;
  longest: number;
  /** Whether some path has a weight. */
  weighted: boolean;
}

/** All the graphs of a language as one recursive transition network. */
export interface Program {
  /** A state is an operation, its argument and the next state. Its number is its offset. */
  states: Int32Array;
  graphs: CompiledGraph[];
  graphIds: Map<string, number>;
  spellings: Spellings;
  masks: Condition[][];
  lookups: Lookup[];
  layers: string[];
  outputs: { features: string[]; weight: number }[];
  groups: { role: GroupRole; label: string }[];
  loops: number;
  /** What a later compilation needs in order to build on this one. By id, with gaps for contexts. */
  sources: Graph[];
  maskIds: Map<string, number>;
  lists: Map<Entry[], PhraseList>;
}

export function stateAt({ states }: Program, state: number): { op: number; argument: number; next: number } {
  return { op: states[state], argument: states[state + 1], next: states[state + 2] };
}

/** The ways on from a fork, in the order in which they are tried, through any further forks. */
export function branchesOf({ states }: Program, fork: number): number[] {
  const branches = new Set<number>();
  for (const due = [fork]; due.length > 0; ) {
    const state = due.pop() as number;
    if (states[state] === Op.Fork) due.push(states[state + 1], states[state + 2]);
    else branches.add(state);
  }
  return [...branches];
}

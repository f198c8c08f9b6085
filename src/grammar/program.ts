import { type Entry, passes } from "./entries.ts";
import type { Mask } from "./masks.ts";
import type { Spellings } from "./spellings.ts";
import type { Condition, Graph, GroupRole } from "./syntax.ts";
import type { Trie } from "./trie.ts";

/** What a state of the automaton does. Its argument indexes the list of the same name in `Program`. */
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

export const STATE_SIZE = 4;

/** No call of a graph reads more tokens than this, which keeps time linear in the length of any text. */
export const LONGEST_MATCH = 63;
export const DEEPEST_CALL = 40;
/** A left context that could be longer is still looked for only this far back. */
export const LONGEST_REACH = 24;

export interface Lookup {
  trie: Trie;
  /** Null for a list of words written out in a graph. */
  entries: Entry[] | null;
  filter: Condition[];
  inflected: boolean;
  /** By entry, once it has been asked: whether it passes the filter. */
  verdicts: Uint8Array | null;
}

const PASSES = 1;
const FAILS = 2;

export function accepts(lookup: Lookup, entry: number): boolean {
  if (!lookup.entries || lookup.filter.length === 0) return true;
  lookup.verdicts ??= new Uint8Array(lookup.entries.length);
  lookup.verdicts[entry] ||= passes(lookup.entries[entry], lookup.filter) ? PASSES : FAILS;
  return lookup.verdicts[entry] === PASSES;
}

export interface CompiledGraph {
  /** Null for the inside of a context. */
  name: string | null;
  start: number;
  /** In tokens. */
  longest: number;
}

/** All the graphs of a language as one recursive transition network. */
export interface Program {
  /** A state is an operation, its argument, the next state, and a fork's column in the lookahead. Its number is its offset. */
  states: Int32Array;
  graphs: CompiledGraph[];
  graphIds: Map<string, number>;
  spellings: Spellings;
  masks: Mask[];
  lookups: Lookup[];
  layers: string[];
  outputs: { features: string[]; weight: number }[];
  groups: { role: GroupRole; label: string }[];
  loops: number;
  forks: number;
  /** What a later compilation needs in order to build on this one. By id, with gaps for contexts. */
  sources: Graph[];
  maskIds: Map<string, number>;
  tries: Map<Entry[], Trie>;
}

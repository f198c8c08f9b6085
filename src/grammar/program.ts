import type { Entry } from "./entries.ts";
import type { Spellings } from "./spellings.ts";
import type { Condition, GroupRole } from "./syntax.ts";
import type { Trie } from "./trie.ts";
import type { Mask } from "./word-facts.ts";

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
  Ahead: 12,
  NotAhead: 13,
  Behind: 14,
  NotBehind: 15,
} as const;

/** No call of a graph reads more tokens than this, which keeps time linear in the length of any text. */
export const LONGEST_MATCH = 63;

export interface Lookup {
  trie: Trie;
  /** Null for a list of words written out in a graph. */
  entries: Entry[] | null;
  filter: Condition[];
  inflected: boolean;
}

/** What a graph can begin with. */
export interface Opening {
  empty: boolean;
  spellings: Set<number>;
  masks: Set<number>;
  tries: Set<Trie>;
  layers: Set<number>;
}

export interface CompiledGraph {
  /** Null for the inside of a context. */
  name: string | null;
  start: number;
  opening: Opening;
  /** In tokens. */
  longest: number;
}

/** All the graphs of a language as one recursive transition network. */
export interface Program {
  /** Three numbers a state: operation, argument, next state. A state's number is its offset. */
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
}

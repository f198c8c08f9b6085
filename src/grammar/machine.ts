import type { Condition, GroupRole } from "./syntax.ts";

/**
 * What the matcher runs. An instruction is its code, then its operands; `next` is the offset of the one that follows.
 * A bit is a place in the row of a token, which tells all that can be known of that token alone.
 */
export const Instruction = {
  /** Ends a path. */
  Accept: 0,
  /** next, bit: reads a token that has the bit. */
  Read: 1,
  /** bits, further bits, a one for each branch, branches…: tries, in order, those whose bits this token and the next have. */
  Choose: 2,
  /** next, graph */
  Call: 3,
  /** next, then the `LookupField`s: reads a phrase of a list. */
  LookUp: 4,
  /** next, layer */
  Layer: 5,
  /** next, loop: stops a path that comes round to where another has been with as much weight. */
  Loop: 6,
  /** next, weight */
  Weigh: 7,
  /** next, kind of step, argument: an output, or the opening or closing of a group. */
  Note: 8,
  /** next, flag */
  Flag: 9,
  /** The four contexts: next, graph. */
  NotAhead: 10,
  Ahead: 11,
  NotBehind: 12,
  Behind: 13,
  /** next, goal, way: looks for a token with one bit, over tokens with the other. */
  Seek: 14,
} as const;

/** The branches of one choice have their bits in one integer of the row. */
export const MOST_BRANCHES = 30;

/** The code starts with the fields of each graph, and an operand names a graph by their offset. */
export const GraphField = {
  Start: 0,
  /** In tokens: between them lies the start of a match that a left context looks for. */
  Shortest: 1,
  Longest: 2,
  /** The bit of the tokens from which it is sure to match. */
  Sure: 3,
  /** The bit of the tokens that a match can end with. */
  Last: 4,
  /** 1 for a context whose first match settles it. */
  Hasty: 5,
  /** The bit of the tokens that may follow its first. */
  Second: 6,
  /** Its number, which is also the bit of the tokens that it can begin with. */
  Id: 7,
} as const;
export const GRAPH_SIZE = 8;

/** A list with its filter; from the start of the instruction. */
export const LookupField = {
  List: 2,
  /** The bits of the tokens that are a whole phrase, that begin a longer one, and that go on with one. */
  Whole: 3,
  Opening: 4,
  Later: 5,
  /** Where the filter's verdict on each phrase of the list starts in `Machine.verdicts`. */
  Verdicts: 6,
  /** One of `Yield`. */
  Yields: 7,
} as const;

export const Yield = { Nothing: 0, Features: 1, Inflection: 2 } as const;

/** Lists of integers, end to end: list `n` runs from `starts[n]` to `starts[n + 1]`. */
export interface Lists {
  starts: Int32Array;
  items: Int32Array;
}

export function packed(lists: readonly (readonly number[])[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  for (let index = 0; index < lists.length; index++) starts[index + 1] = starts[index] + lists[index].length;
  const items = new Int32Array(starts[lists.length]);
  for (let index = 0, at = 0; index < lists.length; index++) for (const item of lists[index]) items[at++] = item;
  return { starts, items };
}

/** The phrases of all lists, sorted by the key of their first word, that of their second, and their length. */
export interface Phrases {
  /** By key: the first phrase that begins with it. */
  firsts: Int32Array;
  /** By phrase: the key of its second word, or -1. */
  seconds: Int32Array;
  spellings: Lists;
  lists: Int32Array;
  /** Its place in its list. */
  places: Int32Array;
  /** Indexes into `Machine.outputs`: what its row means, and which form of the row it is. */
  features: Int32Array;
  inflections: Int32Array;
}

/** How the row of a token is worked out from its facts: the masks that it passes, its spellings, spacing and layers. */
export interface Circuit {
  /** In integers. */
  width: number;
  /** By fact: what it adds to a row, as pairs of a place and the bits to set there. */
  effects: Lists;
  /** Fours, in the order in which to try them: where a row has two bits, a fact holds, which sets a third; then that fact. */
  conjunctions: Int32Array;
  /** The facts of each mask, of each spelling and of each layer. */
  ofMasks: Int32Array;
  ofSpellings: Lists;
  ofLayers: Int32Array;
}

/**
 * Facts that every circuit has. `First` holds of a sentence's first token, and `End` of the place after its last. One
 * row serves for all those places, which are therefore `MaybeGlued` without being `Glued`. `Later` holds of the words
 * that go on with some phrase of a table.
 */
export const Fact = { Always: 0, MaybeGlued: 1, Glued: 2, First: 3, End: 4, Later: 5 } as const;

/** The graphs of a language, ready to run. It is plain data, so that the build can keep it in a file. */
export interface Machine {
  code: Int32Array;
  /** By graph; null for the inside of a context. */
  names: (string | null)[];
  graphIds: Map<string, number>;
  verdicts: Uint8Array;
  phrases: Phrases;
  circuit: Circuit;
  masks: Condition[][];
  /** The words that the graphs spell out, and the same folded. The first of those that fold alike is their key. */
  spellings: { words: string[]; folded: string[] };
  layers: string[];
  loops: number;
  outputs: string[][];
  groups: { role: GroupRole; label: string }[];
}

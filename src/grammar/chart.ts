/**
 * The steps and results of the search under way, four integers each. A thread has one chart, which never moves:
 * V8 then compiles its address into the code that reads it.
 */

export const NONE = -1;

/**
 * A path is its last step, which points to the one before; paths share the steps that they have in common.
 * By kind, a step's argument and detail are:
 * - `Output`: an index into `Machine.outputs`. `Open`, `Close`: a group, and the token where it opens or closes.
 * - `Word`, `Phrase`: the look-up that read an entry of a table, and the word type or the phrase that it read.
 * - `Called`, `Context`: a graph, and the result of it that the path took.
 */
export const Step = { Output: 0, Open: 1, Close: 2, Word: 3, Phrase: 4, Called: 5, Context: 6 } as const;

export const StepField = { Previous: 0, Kind: 1, Argument: 2, Detail: 3 } as const;

/** A result is one way in which a graph matched from a token. Those of a list start with the newest. */
export const ResultField = { End: 0, Weight: 1, LastStep: 2, Sibling: 3 } as const;

const { End, Weight, LastStep, Sibling } = ResultField;
const RECORD = 4;
/** Thousands of times what the shipped graphs need. The system gives memory only to the part that is used. */
const CAPACITY = 1 << 24;
/** Its first cell holds its size. */
export const chart = new Int32Array(CAPACITY);

export function clearChart(): void {
  chart[0] = RECORD;
}

/** Adds a step or a result, and returns its place. */
export function record(first: number, second: number, third: number, fourth: number): number {
  const at = chart[0];
  if (at === CAPACITY) overflow();
  chart[0] = at + RECORD;
  chart[at] = first;
  chart[at + 1] = second;
  chart[at + 2] = third;
  chart[at + 3] = fourth;
  return at;
}

/** A search has filled the chart, or the stack of the paths that wait. */
export class TooManyWays extends Error {
  constructor() {
    super("The graphs can read one place of the text in too many ways: make their repetitions less ambiguous.");
  }
}

export function overflow(): never {
  throw new TooManyWays();
}

/** Adds a result to a list, keeping only the heaviest for each end. Returns the list. */
export function offer(list: number, end: number, weight: number, lastStep: number): number {
  const rival = endingAt(list, end);
  if (rival === NONE) return record(end, weight, lastStep, list);
  if (weight > chart[rival + Weight]) {
    chart[rival + Weight] = weight;
    chart[rival + LastStep] = lastStep;
  }
  return list;
}

/** The oldest result of a list that is greatest in `field`, or NONE. */
export function greatest(list: number, field: number): number {
  let best = list;
  for (let result = list; result !== NONE; result = chart[result + Sibling])
    if (chart[result + field] >= chart[best + field]) best = result;
  return best;
}

export function endingAt(list: number, end: number): number {
  let result = list;
  while (result !== NONE && chart[result + End] !== end) result = chart[result + Sibling];
  return result;
}

/**
 * The steps and results of the search under way, four integers each. A thread has one chart, which never moves:
 * V8 then compiles its address into the code that reads it.
 */

export const NONE = -1;

/** What a step of a path records. `Word` and `Phrase` are entries of a table. */
export const Step = { Output: 0, Open: 1, Close: 2, Word: 3, Phrase: 4, Called: 5, Context: 6 } as const;

export const StepField = { Previous: 0, Kind: 1, Argument: 2, Detail: 3 } as const;

/** A result is one way in which a graph matched from a token. Those of a list start with the newest. */
export const ResultField = { End: 0, Weight: 1, LastStep: 2, Sibling: 3 } as const;

const { End, Weight, LastStep, Sibling } = ResultField;
const NOTHING = NONE;
const RECORD = 4;
/** Thousands of times what the shipped graphs need. The system gives memory only to the part that is used. */
const CAPACITY = 1 << 24;
/** Its first cell holds its size. */
const cells = new Int32Array(CAPACITY);

export const chart = cells;

export function clearChart(): void {
  cells[0] = RECORD;
}

export function record(first: number, second: number, third: number, fourth: number): number {
  const at = cells[0];
  if (at === CAPACITY) overflow();
  cells[0] = at + RECORD;
  cells[at] = first;
  cells[at + 1] = second;
  cells[at + 2] = third;
  cells[at + 3] = fourth;
  return at;
}

export function overflow(): never {
  throw new Error("The graphs can read one place of the text in too many ways: make their repetitions less ambiguous.");
}

/** Adds a result to a list, keeping only the heaviest for each end. Returns the list. */
export function offer(list: number, end: number, weight: number, lastStep: number): number {
  for (let rival = list; rival !== NOTHING; rival = cells[rival + Sibling]) {
    if (cells[rival + End] !== end) continue;
    if (weight > cells[rival + Weight]) {
      cells[rival + Weight] = weight;
      cells[rival + LastStep] = lastStep;
    }
    return list;
  }
  return record(end, weight, lastStep, list);
}

/** The oldest result of a list that is greatest in `field`, or NONE. */
export function greatest(list: number, field: number): number {
  let best = list;
  for (let result = list; result !== NOTHING; result = cells[result + Sibling])
    if (cells[result + field] >= cells[best + field]) best = result;
  return best;
}

export function endingAt(list: number, end: number): number {
  let result = list;
  while (result !== NOTHING && cells[result + End] !== end) result = cells[result + Sibling];
  return result;
}

import { doubled } from "../text/index.ts";

export const NONE = -1;

/** What a step of a path records. `Word` and `Phrase` are entries of a table. */
export const Step = { Output: 0, Open: 1, Close: 2, Word: 3, Phrase: 4, Called: 5, Context: 6 } as const;

/** Fields of a step. */
export const PREVIOUS = 0;
export const KIND = 1;
export const ARGUMENT = 2;
export const DETAIL = 3;

/** Fields of a result: one way in which a graph matched from a token. */
export const END = 0;
export const WEIGHT = 1;
export const LAST_STEP = 2;
export const SIBLING = 3;

/** The steps and results of one search, four integers each, in one array that is used again for the next. */
export class Chart {
  cells = new Int32Array(1 << 14);
  size = 0;

  add(first: number, second: number, third: number, fourth: number): number {
    const at = this.size;
    if (at === this.cells.length) this.cells = doubled(this.cells);
    this.cells[at] = first;
    this.cells[at + 1] = second;
    this.cells[at + 2] = third;
    this.cells[at + 3] = fourth;
    this.size += 4;
    return at;
  }

  /** Adds a result to a list, which starts with the newest and keeps only the heaviest for each end. Returns the list. */
  offer(first: number, end: number, weight: number, lastStep: number): number {
    const rival = this.endingAt(first, end);
    if (rival === NONE) return this.add(end, weight, lastStep, first);
    if (weight > this.cells[rival + WEIGHT]) {
      this.cells[rival + WEIGHT] = weight;
      this.cells[rival + LAST_STEP] = lastStep;
    }
    return first;
  }

  /** The oldest result of a list that is greatest in `field`, or NONE. */
  greatest(first: number, field: number): number {
    let best = first;
    for (let result = first; result !== NONE; result = this.cells[result + SIBLING]) {
      if (this.cells[result + field] >= this.cells[best + field]) best = result;
    }
    return best;
  }

  endingAt(first: number, end: number): number {
    let result = first;
    while (result !== NONE && this.cells[result + END] !== end) result = this.cells[result + SIBLING];
    return result;
  }
}

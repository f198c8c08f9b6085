import { doubled, GLUED, SENTENCE_START } from "../text/index.ts";
import { type Circuit, Fact } from "./machine.ts";

/** The row of the end of a sentence, where nothing can be read. */
export const END_ROW = 0;

/** Each kind of word has a row for each way of being glued or first. */
const SPACINGS = 4;
const IF_GLUED = [Fact.MaybeGlued, Fact.Glued];
const IF_FIRST = [Fact.First];
const SPACING_FACTS = [[], IF_GLUED, IF_FIRST, [...IF_GLUED, ...IF_FIRST]];

/**
 * A row stands for a kind of word, with its spacing and the layers that start on it, and is made when a text first has
 * such a token. It is known by its offset in `cells`, and holds:
 * - the bits of the circuit, which tell the boxes that read the token and the graphs and branches that can begin with it;
 * - for each layer, the row of the same token with a chunk of that layer starting on it, or 0 until that is asked for.
 *
 * Facts only ever add bits, so each row is a copy of a poorer one with some more.
 */
export class Rows {
  cells = new Int32Array(1 << 16);
  /** The row of a token of which nothing is known. */
  readonly blank: number;
  private readonly circuit: Circuit;
  private readonly stride: number;
  private size: number;
  /** By kind and spacing. */
  private spaced = new Int32Array(1024);
  private readonly kinds: { family: number; facts: number[] }[] = [];

  constructor(circuit: Circuit) {
    this.circuit = circuit;
    this.stride = circuit.width + circuit.ofLayers.length;
    this.size = this.stride;
    this.blank = this.richer(END_ROW, [Fact.Always]);
    this.learn(END_ROW, [Fact.Always, Fact.MaybeGlued, Fact.End]);
  }

  /** Numbers a new kind of word: it has the facts of the row `family`, and these. */
  addKind(family: number, facts: number[]): number {
    if (this.kinds.length * SPACINGS === this.spaced.length) this.spaced = doubled(this.spaced);
    return this.kinds.push({ family, facts }) - 1;
  }

  rowOf(kind: number, flags: number): number {
    // An index into SPACING_FACTS: GLUED is 1, and SENTENCE_START, which is 8, becomes 2.
    const spacing = (flags & GLUED) | ((flags & SENTENCE_START) >> 2);
    return this.spaced[kind * SPACINGS + spacing] || this.addSpaced(kind, spacing);
  }

  /** The row of the same token with a span of one more layer starting on it. */
  withLayer(row: number, layer: number): number {
    return this.cells[row + this.circuit.width + layer] || this.addMarked(row, layer);
  }

  /** A new row, with the facts of another and these. */
  richer(poorer: number, facts: number[]): number {
    const row = this.size;
    this.size += this.stride;
    if (this.size > this.cells.length) {
      // The system gives memory only to the part that is used.
      const cells = new Int32Array(this.size * 4);
      cells.set(this.cells);
      this.cells = cells;
    }
    this.cells.copyWithin(row, poorer, poorer + this.circuit.width);
    this.learn(row, facts);
    return row;
  }

  private addSpaced(kind: number, spacing: number): number {
    const { family, facts } = this.kinds[kind];
    const plain = this.spaced[kind * SPACINGS];
    const row = plain
      ? this.richer(plain, SPACING_FACTS[spacing])
      : this.richer(family, facts.concat(SPACING_FACTS[spacing]));
    this.spaced[kind * SPACINGS + spacing] = row;
    return row;
  }

  private addMarked(unmarked: number, layer: number): number {
    const row = this.richer(unmarked, [this.circuit.ofLayers[layer]]);
    this.cells[unmarked + this.circuit.width + layer] = row;
    this.cells[row + this.circuit.width + layer] = row;
    return row;
  }

  private learn(row: number, facts: number[]): void {
    const { cells } = this;
    const { conjunctions } = this.circuit;
    for (let index = 0; index < facts.length; index++) this.apply(row, facts[index]);
    for (let at = 0; at < conjunctions.length; at += 4) {
      if (
        has(cells, row, conjunctions[at]) &&
        has(cells, row, conjunctions[at + 1]) &&
        !has(cells, row, conjunctions[at + 2])
      )
        this.apply(row, conjunctions[at + 3]);
    }
  }

  private apply(row: number, fact: number): void {
    const { cells } = this;
    const { starts, items } = this.circuit.effects;
    for (let at = starts[fact], end = starts[fact + 1]; at < end; at += 2) cells[row + items[at]] |= items[at + 1];
  }
}

export function has(cells: Int32Array, row: number, bit: number): boolean {
  return (cells[row + (bit >> 5)] & (1 << bit)) !== 0;
}

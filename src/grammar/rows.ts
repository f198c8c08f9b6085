import { doubled, GLUED, SENTENCE_START } from "../text/index.ts";
import { type Circuit, Fact } from "./machine.ts";

/** The row of the end of a sentence, where nothing can be read. */
export const END_ROW = 0;

/** Each kind of word has a row for each way of being glued or first. */
const SPACINGS = 4;

/**
 * A row stands for a kind of word with its spacing and the layers that start on it. Its bits tell which boxes read such
 * a token and which graphs and branches can begin with it. A row is known by its offset in `cells`.
 */
export class Rows {
  cells: Int32Array;
  private size = 0;
  private readonly circuit: Circuit;
  /** By kind: its facts. */
  private readonly kinds: number[][] = [];
  private plain = new Int32Array(1024);
  private readonly marked = new Map<number, number>();

  constructor(circuit: Circuit) {
    this.circuit = circuit;
    this.cells = new Int32Array(circuit.width * 256);
    this.add([], [Fact.MaybeGlued, Fact.MaybeFirst]);
  }

  addKind(facts: number[]): number {
    if (this.kinds.length * SPACINGS === this.plain.length) this.plain = doubled(this.plain);
    return this.kinds.push(facts) - 1;
  }

  plainRow(kind: number, flags: number): number {
    return this.plain[slotOf(kind, flags)] || this.addPlainRow(kind, flags);
  }

  /** `layers` has a bit for each layer with a span that starts on the token. */
  markedRow(kind: number, flags: number, layers: number): number {
    if (layers === 0) return this.plainRow(kind, flags);
    const { ofLayers } = this.circuit;
    const key = slotOf(kind, flags) * 2 ** ofLayers.length + layers;
    let row = this.marked.get(key);
    if (row === undefined) {
      const facts = factsOf(flags);
      for (let layer = 0; layer < ofLayers.length; layer++) if (layers & (1 << layer)) facts.push(ofLayers[layer]);
      row = this.add(this.kinds[kind], facts);
      this.marked.set(key, row);
    }
    return row;
  }

  private addPlainRow(kind: number, flags: number): number {
    const row = this.add(this.kinds[kind], factsOf(flags));
    this.plain[slotOf(kind, flags)] = row;
    return row;
  }

  private add(ofWord: number[], ofToken: number[]): number {
    const { width, conjunctions } = this.circuit;
    if (this.size === this.cells.length) this.cells = doubled(this.cells);
    const { cells, size: row } = this;
    this.size += width;
    this.apply(row, Fact.Always);
    for (let index = 0; index < ofWord.length; index++) this.apply(row, ofWord[index]);
    for (let index = 0; index < ofToken.length; index++) this.apply(row, ofToken[index]);
    for (let at = 0; at < conjunctions.length; at += 3) {
      if (has(cells, row, conjunctions[at]) && has(cells, row, conjunctions[at + 1]))
        this.apply(row, conjunctions[at + 2]);
    }
    return row;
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

function slotOf(kind: number, flags: number): number {
  return kind * SPACINGS + (flags & GLUED) + (flags & SENTENCE_START) / (SENTENCE_START / 2);
}

function factsOf(flags: number): number[] {
  const facts: number[] = [];
  if (flags & GLUED) facts.push(Fact.MaybeGlued, Fact.Glued);
  if (flags & SENTENCE_START) facts.push(Fact.MaybeFirst, Fact.First);
  return facts;
}

import { doubled, GLUED, SENTENCE_START } from "../text/index.ts";
import { type Circuit, Fact } from "./machine.ts";

/** The row of the end of a sentence, where nothing can be read. */
export const END_ROW = 0;

/** Each kind of word has a row for each way of being glued or first. */
const SPACINGS = 4;
const IF_GLUED = [Fact.MaybeGlued, Fact.Glued];
const IF_FIRST = [Fact.MaybeFirst, Fact.First];
const SPACING_FACTS = [[], IF_GLUED, IF_FIRST, [...IF_GLUED, ...IF_FIRST]];

/** After its bits, a row has its kind and spacing, its layers, and for each layer the row that has that one too. */
const SLOT = 0;
const LAYERS = 1;
const LINKS = 2;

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
    this.cells = new Int32Array(1 << 18);
    this.apply(this.blank(), Fact.MaybeGlued);
    this.apply(END_ROW, Fact.MaybeFirst);
    this.conjoin(END_ROW);
  }

  addKind(facts: number[]): number {
    if (this.kinds.length * SPACINGS === this.plain.length) this.plain = doubled(this.plain);
    return this.kinds.push(facts) - 1;
  }

  plainRow(kind: number, flags: number): number {
    return this.plain[slotOf(kind, flags)] || this.add(slotOf(kind, flags), 0);
  }

  /** The row of the same token with a span of one more layer starting on it. */
  withLayer(row: number, layer: number): number {
    return this.cells[row + this.circuit.width + LINKS + layer] || this.addMarkedRow(row, layer);
  }

  private addMarkedRow(unmarked: number, layer: number): number {
    const { width, ofLayers } = this.circuit;
    const slot = this.cells[unmarked + width + SLOT];
    const layers = this.cells[unmarked + width + LAYERS] | (1 << layer);
    const key = slot * 2 ** ofLayers.length + layers;
    const row = this.marked.get(key) ?? this.add(slot, layers);
    this.marked.set(key, row);
    this.cells[unmarked + width + LINKS + layer] = row;
    return row;
  }

  private add(slot: number, layers: number): number {
    const { width, ofLayers } = this.circuit;
    const row = this.blank();
    const facts = this.kinds[Math.floor(slot / SPACINGS)];
    for (let index = 0; index < facts.length; index++) this.apply(row, facts[index]);
    for (const fact of SPACING_FACTS[slot % SPACINGS]) this.apply(row, fact);
    for (let layer = 0; layer < ofLayers.length; layer++) if (layers & (1 << layer)) this.apply(row, ofLayers[layer]);
    this.conjoin(row);
    this.cells[row + width + SLOT] = slot;
    this.cells[row + width + LAYERS] = layers;
    if (layers === 0) this.plain[slot] = row;
    return row;
  }

  private blank(): number {
    const row = this.size;
    this.size += this.circuit.width + LINKS + this.circuit.ofLayers.length;
    while (this.size > this.cells.length) this.cells = doubled(this.cells);
    this.apply(row, Fact.Always);
    return row;
  }

  private conjoin(row: number): void {
    const { conjunctions } = this.circuit;
    for (let at = 0; at < conjunctions.length; at += 3) {
      if (has(this.cells, row, conjunctions[at]) && has(this.cells, row, conjunctions[at + 1]))
        this.apply(row, conjunctions[at + 2]);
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

function slotOf(kind: number, flags: number): number {
  return kind * SPACINGS + (flags & GLUED) + ((flags & SENTENCE_START) >> 2);
}

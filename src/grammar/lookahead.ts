import { GLUED, LINE_START, SENTENCE_START } from "../text/index.ts";
import { accepts, type Lookup, Op, type Program, STATE_SIZE } from "./program.ts";
import { SparseCells } from "./sparse-cells.ts";
import type { TrieNode } from "./trie.ts";
import { passesMask, type WordFacts, type WordKind } from "./word-facts.ts";

/** What may come of a path at a token: it reads the token, or it accepts without reading. */
const READS = 1;
const ACCEPTS = 2;
const EITHER = READS | ACCEPTS;
/** A fork's cell holds that for its first branch, then for its second. */
export const FIRST_BRANCH = EITHER;
export const SECOND_BRANCH = EITHER << 2;
const KNOWN = 16;
const UNDER_WAY = 32;

/** The row of the end of a sentence, where nothing can be read. */
export const END_ROW = 0;

/**
 * Looks one token ahead, so that the search enters only the graphs and branches that the token allows. A row stands for a
 * kind of word with its spacing and the layers that start on it, and has a cell for each graph and fork, filled when first asked for.
 */
export class Lookahead {
  /** By row. */
  readonly kinds: WordKind[] = [{ shape: 0, classes: 0, spellings: [], key: -1, masks: [] }];
  private readonly layers: number[] = [0];
  /** Those that a token of the row may have. */
  private readonly flags: number[] = [GLUED | LINE_START | SENTENCE_START];
  private readonly plainRows: number[] = [];
  private readonly markedRows = new Map<number, number>();
  private readonly program: Program;
  private readonly facts: WordFacts;
  private readonly cells: SparseCells;

  constructor(program: Program, facts: WordFacts) {
    this.program = program;
    this.facts = facts;
    this.cells = new SparseCells(program.graphs.length + program.forks);
  }

  /** `layers` has a bit for each layer with a span that starts on the token. */
  rowOf(type: number, flags: number, layers: number): number {
    const kind = this.facts.kindIds[type];
    const plain = kind * 4 + (flags & GLUED ? 1 : 0) + (flags & SENTENCE_START ? 2 : 0);
    if (layers === 0) {
      while (this.plainRows.length <= plain) this.plainRows.push(END_ROW);
      this.plainRows[plain] ||= this.addRow(kind, flags, 0);
      return this.plainRows[plain];
    }
    const key = (plain << this.program.layers.length) | layers;
    let row = this.markedRows.get(key);
    if (row === undefined) {
      row = this.addRow(kind, flags, layers);
      this.markedRows.set(key, row);
    }
    return row;
  }

  layersOf(row: number): number {
    return this.layers[row];
  }

  opens(graph: number, row: number): boolean {
    return ((this.cells.get(row, graph) || this.fillGraph(graph, row)) & EITHER) !== 0;
  }

  /** FIRST_BRANCH and SECOND_BRANCH tell which branches of a fork are worth entering. */
  branches(fork: number, column: number, row: number): number {
    return this.cells.get(row, column) || this.fillFork(fork, column, row);
  }

  private addRow(kind: number, flags: number, layers: number): number {
    this.cells.makeRoomFor(this.kinds.length);
    this.layers.push(layers);
    this.flags.push(flags | LINE_START);
    return this.kinds.push(this.facts.kinds[kind]) - 1;
  }

  private fillGraph(graph: number, row: number): number {
    const cell = KNOWN | this.prospect(this.program.graphs[graph].start, row);
    this.cells.set(row, graph, cell);
    return cell;
  }

  private fillFork(fork: number, column: number, row: number): number {
    const { states } = this.program;
    this.cells.set(row, column, UNDER_WAY);
    const cell = KNOWN | this.prospect(states[fork + 2], row) | (this.prospect(states[fork + 1], row) << 2);
    this.cells.set(row, column, cell);
    return cell;
  }

  private graphProspect(graph: number, row: number): number {
    return (this.cells.get(row, graph) || this.fillGraph(graph, row)) & EITHER;
  }

  /** It may hope for too much, since it takes most contexts for met, but never for too little. */
  private prospect(state: number, row: number): number {
    const { states, masks, lookups } = this.program;
    const kind = this.kinds[row];
    const argument = states[state + 1];
    const next = states[state + 2];
    switch (states[state]) {
      case Op.Accept:
        return ACCEPTS;
      case Op.Word:
        return kind.spellings.includes(argument) ? READS : 0;
      case Op.Mask:
        return row !== END_ROW && passesMask(masks[argument], kind) ? READS : 0;
      case Op.Lookup:
        return kind.key >= 0 && opensLookup(lookups[argument], lookups[argument].trie.root.next?.get(kind.key), kind)
          ? READS
          : 0;
      case Op.Flag:
        return this.flags[row] & argument ? this.prospect(next, row) : 0;
      case Op.Layer:
        return this.layers[row] & (1 << argument) ? READS : 0;
      case Op.Call: {
        const called = this.graphProspect(argument, row);
        return (called & READS) | (called & ACCEPTS ? this.prospect(next, row) : 0);
      }
      case Op.Ahead:
        return this.graphProspect(argument, row) === 0 ? 0 : this.prospect(next, row);
      case Op.Fork: {
        const cell = this.branches(state, states[state + STATE_SIZE - 1], row);
        // Only a loop that can go round without reading comes back to a fork that is being worked out.
        return cell === UNDER_WAY ? EITHER : (cell | (cell >> 2)) & EITHER;
      }
      default:
        return this.prospect(next, row);
    }
  }
}

function opensLookup(lookup: Lookup, node: TrieNode | undefined, kind: WordKind): boolean {
  if (!node) return false;
  if (node.leaves?.some((leaf) => kind.spellings.includes(leaf.spellings[0]) && accepts(lookup, leaf.index)))
    return true;
  for (const child of node.next?.values() ?? []) if (opensLookup(lookup, child, kind)) return true;
  return false;
}

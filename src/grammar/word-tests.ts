import type { Program } from "./program.ts";
import type { WordFacts } from "./word-facts.ts";

const NO = 1;
const YES = 2;

/** Remembers, a byte for each pair, which masks a word type passes and which graphs it can open. */
export class WordTests {
  private readonly program: Program;
  private readonly facts: WordFacts;
  private readonly maskCount: number;
  private readonly width: number;
  private answers = new Uint8Array(0);

  constructor(program: Program, facts: WordFacts) {
    this.program = program;
    this.facts = facts;
    this.maskCount = program.masks.length;
    this.width = this.maskCount + program.graphs.length;
  }

  /** Makes room for the types that have been met since the last call. */
  catchUp(): void {
    const needed = this.facts.words.length * this.width;
    if (needed <= this.answers.length) return;
    const answers = new Uint8Array(needed * 2);
    answers.set(this.answers);
    this.answers = answers;
  }

  passes(mask: number, type: number): boolean {
    const slot = type * this.width + mask;
    if (this.answers[slot] === 0) this.answers[slot] = this.program.masks[mask](this.facts, type) ? YES : NO;
    return this.answers[slot] === YES;
  }

  opens(graph: number, type: number): boolean {
    const slot = type * this.width + this.maskCount + graph;
    if (this.answers[slot] === 0) this.answers[slot] = this.workOutOpens(graph, type) ? YES : NO;
    return this.answers[slot] === YES;
  }

  private workOutOpens(graph: number, type: number): boolean {
    const { empty, spellings, masks, tries } = this.program.graphs[graph].opening;
    if (empty) return true;
    for (const spelling of this.facts.spellings[type]) {
      if (spellings.has(spelling)) return true;
      for (const trie of tries) if (trie.firstSpellings.has(spelling)) return true;
    }
    for (const mask of masks) if (this.passes(mask, type)) return true;
    return false;
  }
}

/**
 * A fact is something true of one token: it passes a mask, is in a list of words, is glued, starts a chunk. A test is
 * a set of facts. Each test that an instruction needs gets a bit in the rows of tokens, and each fact the list of the
 * bits that it sets: a row is then worked out once, and the search never looks at a fact.
 */
import { type Circuit, Fact, packed } from "./machine.ts";

/** A test of one token: it holds where any of some facts does. It has a binary digit for each. */
export type Test = bigint;

export const testOf = (fact: number): Test => 1n << BigInt(fact);
export const NEVER: Test = 0n;
export const ALWAYS: Test = testOf(Fact.Always);

export function any(tests: Test[]): Test {
  let union = NEVER;
  for (const test of tests) union |= test;
  return union & ALWAYS ? ALWAYS : union;
}

/** A Map would hash only the lowest digits of a bigint. */
const keyOf = (tests: Test[]): string => tests.map((test) => test.toString(32)).join();

/** Gathers tests and gives them bits in the rows of tokens. */
export class CircuitBuilder {
  /** By bit. */
  private readonly placed: Test[];
  /** The first bit of tests that have been placed, alone or side by side. */
  private readonly bits = new Map<string, number>();
  private readonly conjunctions = new Map<string, { a: Test; b: Test; fact: number }>();
  /** The facts that some bit depends on. */
  private needed = NEVER;
  private factCount = Object.keys(Fact).length;

  /** The first `reserved` bits are given out by `place`. */
  constructor(reserved: number) {
    this.placed = new Array(reserved).fill(NEVER);
  }

  newFact(): number {
    return this.factCount++;
  }

  /** A test cannot say "and", so this makes a new fact, which a row gets once it has the bits of the two. */
  both(a: Test, b: Test): Test {
    if (a === NEVER || b === ALWAYS || a === b) return a;
    if (b === NEVER || a === ALWAYS) return b;
    const key = keyOf([a, b]);
    const conjunction = this.conjunctions.get(key) ?? { a, b, fact: this.newFact() };
    this.conjunctions.set(key, conjunction);
    return testOf(conjunction.fact);
  }

  place(bit: number, test: Test): void {
    this.placed[bit] = test;
    this.needed |= test;
    if (!this.bits.has(keyOf([test]))) this.bits.set(keyOf([test]), bit);
  }

  /** The bit of a test; of several, the first of adjacent bits within one integer. */
  bitOf(...tests: Test[]): number {
    let first = this.bits.get(keyOf(tests));
    if (first === undefined) {
      while ((this.placed.length % 32) + tests.length > 32) this.placed.push(NEVER);
      first = this.placed.length;
      for (const test of tests) this.place(this.placed.length, test);
      this.bits.set(keyOf(tests), first);
    }
    return first;
  }

  /** From the facts of each bit to the bits of each fact. */
  finish(): Pick<Circuit, "width" | "effects" | "conjunctions"> {
    const conjunctions: number[][] = [];
    // The latest first: placing its operands may show that an earlier one is needed.
    for (const { a, b, fact } of [...this.conjunctions.values()].reverse())
      if (this.needed & testOf(fact)) conjunctions.push([this.bitOf(a), this.bitOf(b), this.bitOf(testOf(fact)), fact]);
    const effects: number[][] = Array.from({ length: this.factCount }, () => []);
    this.placed.forEach((test, bit) => {
      const digits = test.toString(2);
      for (let at = digits.indexOf("1"); at >= 0; at = digits.indexOf("1", at + 1)) {
        const effect = effects[digits.length - 1 - at];
        if (effect.length === 0 || effect[effect.length - 2] !== bit >> 5) effect.push(bit >> 5, 0);
        effect[effect.length - 1] |= 1 << bit;
      }
    });
    return {
      width: (this.placed.length >> 5) + 1,
      effects: packed(effects),
      conjunctions: Int32Array.from(conjunctions.reverse().flat()),
    };
  }
}

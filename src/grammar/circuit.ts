import { type Circuit, Fact, packed } from "./machine.ts";

/** A test of one token: it holds where any of some facts does. Equal tests have one number. */
export type Test = number;

export const NEVER: Test = 0;
export const ALWAYS: Test = 1;

/** Gathers tests and gives them bits in the rows of tokens. */
export class CircuitBuilder {
  /** By test, in order. */
  private readonly facts: number[][] = [[], [Fact.Always]];
  private readonly tests = new Map<string, Test>();
  /** By bit. */
  private readonly placed: Test[];
  private readonly bits = new Map<Test, number>();
  private readonly runs = new Map<string, number>();
  private readonly conjunctions: { a: Test; b: Test; fact: number }[] = [];
  /** Those that some bit depends on. */
  private readonly needed = new Set<number>();
  private readonly conjoined = new Map<string, Test>();
  private factCount = Object.keys(Fact).length;

  /** The first `reserved` bits are given out by `place`. */
  constructor(reserved: number) {
    this.placed = new Array(reserved).fill(NEVER);
  }

  newFact(): number {
    return this.factCount++;
  }

  testOf(fact: number): Test {
    return this.numbered([fact]);
  }

  any(tests: Test[]): Test {
    const possible = tests.filter((test) => test !== NEVER);
    if (possible.includes(ALWAYS)) return ALWAYS;
    if (possible.length <= 1) return possible[0] ?? NEVER;
    return this.numbered([...new Set(possible.flatMap((test) => this.facts[test]))].sort((a, b) => a - b));
  }

  both(a: Test, b: Test): Test {
    if (a === NEVER || b === ALWAYS || a === b) return a;
    if (b === NEVER || a === ALWAYS) return b;
    let test = this.conjoined.get(`${a} ${b}`);
    if (test === undefined) {
      const fact = this.newFact();
      this.conjunctions.push({ a, b, fact });
      test = this.testOf(fact);
      this.conjoined.set(`${a} ${b}`, test);
    }
    return test;
  }

  place(bit: number, test: Test): void {
    this.placed[bit] = test;
    if (this.bits.has(test)) return;
    this.bits.set(test, bit);
    for (const fact of this.facts[test]) this.needed.add(fact);
  }

  bitOf(test: Test): number {
    if (!this.bits.has(test)) this.place(this.placed.length, test);
    return this.bits.get(test) as number;
  }

  /** The first of adjacent bits, within one integer, for these tests. */
  runOf(tests: Test[]): number {
    let first = this.runs.get(tests.join());
    if (first === undefined) {
      while ((this.placed.length % 32) + tests.length > 32) this.placed.push(NEVER);
      first = this.placed.length;
      for (const test of tests) this.place(this.placed.length, test);
      this.runs.set(tests.join(), first);
    }
    return first;
  }

  finish(): Pick<Circuit, "width" | "effects" | "conjunctions"> {
    const conjunctions: number[][] = [];
    for (const { a, b, fact } of this.conjunctions.toReversed())
      if (this.needed.has(fact)) conjunctions.push([this.bitOf(a), this.bitOf(b), fact]);
    const effects: number[][] = Array.from({ length: this.factCount }, () => []);
    for (const [bit, test] of this.placed.entries()) {
      for (const fact of this.facts[test]) {
        const effect = effects[fact];
        if (effect[effect.length - 2] !== bit >> 5) effect.push(bit >> 5, 0);
        effect[effect.length - 1] |= 1 << bit;
      }
    }
    return {
      width: (this.placed.length >> 5) + 1,
      effects: packed(effects),
      conjunctions: Int32Array.from(conjunctions.reverse().flat()),
    };
  }

  private numbered(facts: number[]): Test {
    const key = facts.join();
    if (!this.tests.has(key)) this.tests.set(key, this.facts.push(facts) - 1);
    return this.tests.get(key) as Test;
  }
}

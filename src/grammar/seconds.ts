import { ALWAYS, any, NEVER, type Test } from "./circuit.ts";
import { branchesOf, Op, type Program, reads, stateAt } from "./program.ts";
import type { Prospects, Reading } from "./prospects.ts";

/** A path's second token passes `test`, unless the path may accept after one token or none. */
interface Second {
  test: Test;
  afterOne: Test;
}

/** What the second token tells of the paths of a program. Like the prospects, it never hopes for too little. */
export class Seconds {
  private readonly program: Program;
  private readonly prospects: Prospects;
  private readonly readingAt: (state: number) => Reading;
  private readonly seconds = new Map<number, Second>();

  constructor(program: Program, prospects: Prospects, readingAt: (state: number) => Reading) {
    this.program = program;
    this.prospects = prospects;
    this.readingAt = readingAt;
  }

  /** The tokens that may follow the first. */
  from(state: number): Test {
    if (this.prospects.from(state).accepts !== NEVER) return ALWAYS;
    const { test, afterOne } = this.secondFrom(state);
    return any([test, afterOne]);
  }

  private secondFrom(state: number): Second {
    if (!this.seconds.has(state))
      this.seconds.set(state, { test: ALWAYS, afterOne: ALWAYS }).set(state, this.workOutSecond(state));
    return this.seconds.get(state) as Second;
  }

  private workOutSecond(state: number): Second {
    const { program, prospects } = this;
    const { op, argument, next } = stateAt(program, state);
    const either = (ways: Second[]): Second => ({
      test: any(ways.map(({ test }) => test)),
      afterOne: any(ways.map(({ afterOne }) => afterOne)),
    });
    const then = (): Second => ({ test: prospects.from(next).reads, afterOne: prospects.from(next).accepts });
    if (op === Op.Accept) return either([]);
    if (op === Op.Fork) return either(branchesOf(program, state).map((branch) => this.secondFrom(branch)));
    if (reads(op)) return either([{ test: this.readingAt(state).later, afterOne: NEVER }, then()]);
    if (op !== Op.Call) return this.secondFrom(next);
    const { start } = program.graphs[argument];
    const called = this.secondFrom(start);
    return either([
      { test: called.test, afterOne: NEVER },
      ...(called.afterOne === NEVER ? [] : [then()]),
      ...(prospects.from(start).accepts === NEVER ? [] : [this.secondFrom(next)]),
    ]);
  }
}

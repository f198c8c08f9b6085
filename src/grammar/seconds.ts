import { ALWAYS, any, NEVER, type Test } from "./circuit.ts";
import { branchesOf, Op, type Program, reads, stateAt } from "./program.ts";
import type { Prospects } from "./prospects.ts";
import type { Readings } from "./readings.ts";

/** Of the paths that read at least one token. */
interface Second {
  /** The tokens that they may read next. */
  test: Test;
  /** The tokens before which they may accept instead. */
  afterOne: Test;
}

/** The prospects, one token later: for `the (mayor | king)`, the token after this one must be "mayor" or "king". */
export class Seconds {
  private readonly program: Program;
  private readonly prospects: Prospects;
  private readonly readings: Readings;
  private readonly seconds = new Map<number, Second>();

  constructor(program: Program, prospects: Prospects, readings: Readings) {
    this.program = program;
    this.prospects = prospects;
    this.readings = readings;
  }

  /** The tokens that may follow the first. */
  from(state: number): Test {
    if (this.prospects.from(state).accepts !== NEVER) return ALWAYS;
    const { test, afterOne } = this.secondFrom(state);
    return any([test, afterOne]);
  }

  private secondFrom(state: number): Second {
    // A loop that comes back to a state that is being worked out finds the answer that rules nothing out.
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
    if (reads(op)) return either([{ test: this.readings.at(state).later, afterOne: NEVER }, then()]);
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

import { ALWAYS, any, NEVER, type Test } from "./circuit.ts";
import { branchesOf, Op, type Program, reads, stateAt } from "./program.ts";
import type { Prospects } from "./prospects.ts";
import type { Readings } from "./readings.ts";

/** Every path must come to a token that passes `goal`, over tokens that pass `way`. */
export interface Horizon {
  goal: Test;
  way: Test;
  /** A guess at how common the commonest of the goal's tokens are. */
  frequency: number;
  /** Other boxes may come first. Otherwise the prospects already ask for the goal. */
  distant: boolean;
}

/**
 * What the paths of a program need further on in the sentence. `<capital>+ "Inc"` can begin at any capital, but is
 * worth a search only where a run of capitals leads to "Inc", which a plain loop over the tokens tells.
 */
export class Horizons {
  private readonly program: Program;
  private readonly prospects: Prospects;
  private readonly readings: Readings;
  private readonly horizons = new Map<number, Horizon | null>();
  private readonly alphabets = new Map<number, Test>();

  constructor(program: Program, prospects: Prospects, readings: Readings) {
    this.program = program;
    this.prospects = prospects;
    this.readings = readings;
  }

  /** The rarest token that the paths from a state cannot do without; null if they may read none. */
  from(state: number): Horizon | null {
    if (!this.horizons.has(state)) this.horizons.set(state, null).set(state, this.workOut(state));
    return this.horizons.get(state) as Horizon | null;
  }

  private workOut(state: number): Horizon | null {
    const { program } = this;
    const { op, argument, next } = stateAt(program, state);
    const beyond = (further: Horizon | null, way: () => Test): Horizon | null =>
      further && { ...further, way: any([further.way, way()]), distant: further.distant || way() !== NEVER };
    const rarer = (own: Horizon | null, way: () => Test): Horizon | null => {
      const further = this.from(next);
      return own && (!further || own.frequency <= further.frequency) ? own : beyond(further, way);
    };
    if (op === Op.Accept) return null;
    if (reads(op)) {
      const { whole, opening, later, telling, frequency } = this.readings.at(state);
      const way = op === Op.Layer ? NEVER : any([opening, later]);
      return rarer({ goal: telling, way, frequency, distant: false }, () => any([whole, opening, later]));
    }
    if (op === Op.Call) return rarer(this.from(program.graphs[argument].start), () => this.alphabetOf(argument));
    if (op === Op.Ahead) return rarer(this.from(program.graphs[argument].start), () => NEVER);
    // A loop's fork has the way out as its argument, and every round leads there in the end.
    const exit = program.states[next + 1];
    if (op === Op.Loop) return beyond(this.from(exit), () => this.alphabet(next, exit));
    if (op !== Op.Fork) return this.from(next);
    const branches = branchesOf(program, state).map((branch) => this.from(branch));
    if (!branches.every((branch) => branch !== null)) return null;
    return {
      goal: any(branches.map(({ goal }) => goal)),
      way: any(branches.map(({ way }) => way)),
      distant: branches.some(({ distant }) => distant),
      frequency: branches.reduce((most, { frequency }) => Math.max(most, frequency), 0),
    };
  }

  private alphabetOf(graph: number): Test {
    if (!this.alphabets.has(graph))
      this.alphabets.set(graph, ALWAYS).set(graph, this.alphabet(this.program.graphs[graph].start, -1));
    return this.alphabets.get(graph) as Test;
  }

  /** All the tokens that can be read between two states, and perhaps just after. */
  private alphabet(from: number, until: number): Test {
    const tests = [this.prospects.from(from).reads];
    const reached = new Set([from]);
    for (const state of reached) {
      const { op, argument, next } = stateAt(this.program, state);
      if (op === Op.Accept || state === until) continue;
      reached.add(next);
      if (op === Op.Fork) reached.add(argument);
      if (op === Op.Call) tests.push(this.alphabetOf(argument), this.prospects.from(next).reads);
      if (reads(op)) tests.push(this.readings.at(state).later, this.prospects.from(next).reads);
    }
    return any(tests);
  }
}

import { GLUED, SENTENCE_START } from "../text/index.ts";
import { ALWAYS, any, type CircuitBuilder, NEVER, type Test, testOf } from "./circuit.ts";
import { Fact } from "./machine.ts";
import { branchesOf, Op, type Program, reads, SENTENCE_END, stateAt } from "./program.ts";
import type { Readings } from "./readings.ts";

/** At a token, a path may read it, may accept without reading, or is sure to lead to a match. */
export interface Prospect {
  reads: Test;
  accepts: Test;
  sure: Test;
}

/** By flag: the fact of the tokens that are sure to have it, and that of those that may. */
const SURELY: Record<number, number> = { [GLUED]: Fact.Glued, [SENTENCE_START]: Fact.First, [SENTENCE_END]: Fact.End };
const MAYBE: Record<number, number> = { ...SURELY, [GLUED]: Fact.MaybeGlued };

/**
 * What one token tells of the paths of a program, so that the search enters only those that the token allows: a
 * parser's FIRST sets. For `the? mayor`, the token must be "the" or "mayor".
 */
export class Prospects {
  private readonly program: Program;
  private readonly circuit: CircuitBuilder;
  private readonly readings: Readings;
  private readonly prospects = new Map<number, Prospect>();
  private readonly endings = new Map<number, Test>();

  constructor(program: Program, circuit: CircuitBuilder, readings: Readings) {
    this.program = program;
    this.circuit = circuit;
    this.readings = readings;
  }

  /** The tokens at which a path from a state may succeed. It passes too many, since it takes most contexts for met. */
  opening(state: number): Test {
    const { reads, accepts } = this.from(state);
    return any([reads, accepts]);
  }

  /** The tokens at which one is sure to, so that a refused context need not be searched. */
  sure(state: number): Test {
    return this.from(state).sure;
  }

  /** The tokens that may be the last that a graph reads. */
  ending(graph: number): Test {
    if (this.endings.has(graph)) return this.endings.get(graph) as Test;
    this.endings.set(graph, ALWAYS);
    const { graphs } = this.program;
    const tests: Test[] = [];
    const reached = new Set([graphs[graph].start]);
    for (const state of reached) {
      const { op, argument, next } = stateAt(this.program, state);
      if (op === Op.Accept) continue;
      reached.add(next);
      if (op === Op.Fork) reached.add(argument);
      if (this.from(next).accepts === NEVER) continue;
      if (op === Op.Call) tests.push(this.ending(argument));
      else if (reads(op)) tests.push(this.readings.at(state).whole, this.readings.at(state).later);
    }
    this.endings.set(graph, any(tests));
    return this.ending(graph);
  }

  from(state: number): Prospect {
    let prospect = this.prospects.get(state);
    if (!prospect) {
      // Only a loop that can go round without reading comes back to a state that is being worked out.
      this.prospects.set(state, { reads: ALWAYS, accepts: ALWAYS, sure: NEVER });
      prospect = this.workOut(state);
      this.prospects.set(state, prospect);
    }
    return prospect;
  }

  private workOut(state: number): Prospect {
    const { program } = this;
    const { op, argument, next } = stateAt(program, state);
    switch (op) {
      case Op.Accept:
        return { reads: NEVER, accepts: ALWAYS, sure: ALWAYS };
      case Op.Word:
      case Op.Mask:
      case Op.Lookup:
      case Op.Layer: {
        const { whole, opening } = this.readings.at(state);
        return { reads: any([whole, opening]), accepts: NEVER, sure: this.endsFreely(next) ? whole : NEVER };
      }
      case Op.Call: {
        const called = this.from(program.graphs[argument].start);
        const sure = this.endsFreely(next) ? called.sure : NEVER;
        if (called.accepts === NEVER) return { ...called, sure };
        const { reads, accepts } = this.provided(called.accepts, NEVER, next);
        return { reads: any([called.reads, reads]), accepts, sure };
      }
      case Op.Fork: {
        const branches = branchesOf(program, state).map((branch) => this.from(branch));
        const union = (field: keyof Prospect): Test => any(branches.map((branch) => branch[field]));
        return { reads: union("reads"), accepts: union("accepts"), sure: union("sure") };
      }
      case Op.Flag:
        return argument in MAYBE
          ? this.provided(testOf(MAYBE[argument]), testOf(SURELY[argument]), next)
          : this.provided(ALWAYS, NEVER, next);
      case Op.Ahead:
        return this.provided(this.opening(program.graphs[argument].start), NEVER, next);
      case Op.NotAhead:
      case Op.NotBehind:
      case Op.Behind:
        return this.provided(ALWAYS, NEVER, next);
      default:
        return this.from(next);
    }
  }

  /** The prospect of `next` behind a condition that can hold only where `maybe` does, and does where `surely` does. */
  private provided(maybe: Test, surely: Test, next: number): Prospect {
    const { circuit } = this;
    const { reads, accepts, sure } = this.from(next);
    return {
      reads: circuit.both(maybe, reads),
      accepts: circuit.both(maybe, accepts),
      sure: circuit.both(surely, sure),
    };
  }

  /** Whether some path accepts with nothing more to read or to test. */
  private endsFreely(from: number): boolean {
    const { states } = this.program;
    const reached = new Set([from]);
    for (const state of reached) {
      const op = states[state];
      if (op === Op.Accept) return true;
      if (op >= Op.Fork && op <= Op.Close) reached.add(states[state + 2]);
      if (op === Op.Fork) reached.add(states[state + 1]);
    }
    return false;
  }
}

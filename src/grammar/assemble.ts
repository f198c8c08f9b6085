/**
 * From a program's states to a machine's instructions. Most of the search's speed is won here: each choice gets, for
 * each branch, a bit that this token must have (`prospects.ts`) and one that the next must (`seconds.ts`), and a branch
 * that needs a rare word further on first looks for it (`horizons.ts`). These tests only spare work: one that passes
 * in vain costs time, and none may fail where a match is to be had.
 */
import { Step } from "./chart.ts";
import { ALWAYS, CircuitBuilder, NEVER } from "./circuit.ts";
import { Horizons } from "./horizons.ts";
import { GRAPH_SIZE, GraphField, Instruction, type Machine, MOST_BRANCHES } from "./machine.ts";
import { indexPhrases } from "./phrases.ts";
import { branchesOf, Op, type Program, stateAt } from "./program.ts";
import { Prospects } from "./prospects.ts";
import { Frequency, Readings } from "./readings.ts";
import { Seconds } from "./seconds.ts";

/** The operations whose argument is the instruction's one operand. */
const PLAIN: Record<number, number> = {
  [Op.Call]: Instruction.Call,
  [Op.Layer]: Instruction.Layer,
  [Op.Loop]: Instruction.Loop,
  [Op.Flag]: Instruction.Flag,
  [Op.NotAhead]: Instruction.NotAhead,
  [Op.Ahead]: Instruction.Ahead,
  [Op.NotBehind]: Instruction.NotBehind,
  [Op.Behind]: Instruction.Behind,
};

/** Lays out, as integers, the graphs that a program names and all that they lead to. */
export function assemble(program: Program): Machine {
  return new Assembler(program).assemble();
}

class Assembler {
  private readonly program: Program;
  private readonly circuit: CircuitBuilder;
  private readonly readings: Readings;
  private readonly prospects: Prospects;
  private readonly horizons: Horizons;
  private readonly seconds: Seconds;
  private readonly code: number[];
  private readonly used: Set<number>;
  /** By state. */
  private readonly offsets = new Map<number, number>();
  /** The places in the code that hold a state, until its offset is known. */
  private readonly links: number[] = [];
  private readonly outputs: string[][] = [];
  private readonly outputIds = new Map<string, number>();

  constructor(program: Program) {
    this.program = program;
    this.circuit = new CircuitBuilder(program.graphs.length);
    this.readings = new Readings(program, this.circuit);
    this.prospects = new Prospects(program, this.circuit, this.readings);
    this.horizons = new Horizons(program, this.prospects, this.readings);
    this.seconds = new Seconds(program, this.prospects, this.readings);
    this.code = new Array(program.graphs.length * GRAPH_SIZE).fill(0);
    this.used = new Set(program.graphIds.values());
  }

  assemble(): Machine {
    const { program, readings, code } = this;
    for (const graph of this.used) this.graph(graph);
    for (const link of this.links) code[link] = this.offsets.get(code[link]) as number;
    const { words, folded, keys } = program.spellings;
    return {
      code: Int32Array.from(code),
      names: program.graphs.map(({ name }) => name),
      graphIds: program.graphIds,
      verdicts: new Uint8Array(Buffer.concat(readings.verdicts)),
      phrases: indexPhrases(readings.lists, keys, (outputs) => this.outputOf(outputs)),
      circuit: { ...this.circuit.finish(), ...readings.facts() },
      masks: program.masks,
      spellings: { words, folded },
      layers: program.layers,
      loops: program.loops,
      outputs: this.outputs,
      groups: program.groups.map(({ role, label }) => ({ role, label })),
    };
  }

  private graph(graph: number): void {
    const { start, shortest, longest } = this.program.graphs[graph];
    this.describe(graph, GraphField.Start, this.seek(start) ?? this.offsets.get(start) ?? this.code.length);
    for (const due = [start]; due.length > 0; ) {
      const state = due.pop() as number;
      if (this.offsets.has(state)) continue;
      this.offsets.set(state, this.code.length);
      const known = this.links.length;
      this.instruction(state);
      for (let link = this.links.length - 1; link >= known; link--) due.push(this.code[this.links[link]]);
    }
    this.circuit.place(graph, this.prospects.opening(start));
    this.describe(graph, GraphField.Second, this.circuit.bitOf(this.seconds.from(start)));
    this.describe(graph, GraphField.Id, graph);
    this.describe(graph, GraphField.Shortest, shortest);
    this.describe(graph, GraphField.Longest, longest);
  }

  private describe(graph: number, field: number, value: number): void {
    this.code[graph * GRAPH_SIZE + field] = value;
  }

  private instruction(state: number): void {
    const { program, circuit, readings } = this;
    const { op, argument, next } = stateAt(program, state);
    const lookup = op === Op.Lookup ? readings.fieldsOf(program.lookups[argument]) : null;
    if (op === Op.Accept) this.code.push(Instruction.Accept);
    else if (op === Op.Fork) this.choice(branchesOf(program, state));
    else if (lookup !== null) this.emit(Instruction.LookUp, next, ...lookup);
    else if (op <= Op.Lookup) this.emit(Instruction.Read, next, circuit.bitOf(readings.at(state).whole));
    else if (op === Op.Output) {
      const { features, weight } = program.outputs[argument];
      if (features.length === 0) this.emit(Instruction.Weigh, next, weight);
      else {
        if (weight !== 0) this.code.push(Instruction.Weigh, this.code.length + 3, weight);
        this.emit(Instruction.Note, next, Step.Output, this.outputOf(features));
      }
    } else if (op === Op.Open || op === Op.Close)
      this.emit(Instruction.Note, next, op === Op.Open ? Step.Open : Step.Close, argument);
    else {
      this.emit(PLAIN[op], next, op === Op.Call || op >= Op.NotAhead ? argument * GRAPH_SIZE : argument);
      if (op === Op.Call) this.used.add(argument);
      if (op >= Op.NotAhead) this.context(op, argument);
    }
  }

  private emit(instruction: number, next: number, ...operands: number[]): void {
    this.links.push(this.code.length + 1);
    this.code.push(instruction, next, ...operands);
  }

  /** What does not fit goes to a further choice, which is the last branch of this one. */
  private choice(branches: number[]): void {
    const { code } = this;
    for (let from = 0; from < branches.length; from += MOST_BRANCHES - 1) {
      const own = branches.slice(from, from + MOST_BRANCHES - 1);
      const tests = own.map((branch) => this.prospects.opening(branch));
      const seconds = own.map((branch) => this.seconds.from(branch));
      const goesOn = from + own.length < branches.length;
      if (goesOn) for (const list of [tests, seconds]) list.push(ALWAYS);
      const first = code.push(
        Instruction.Choose,
        this.circuit.bitOf(...tests),
        this.circuit.bitOf(...seconds),
        2 ** tests.length - 1,
      );
      code.push(...own, ...(goesOn ? [0] : []));
      for (const [index, branch] of own.entries()) {
        const seek = this.seek(branch);
        if (seek === null) this.links.push(first + index);
        else code[first + index] = seek;
      }
      if (goesOn) code[first + own.length] = code.length;
    }
  }

  /** The offset of an instruction that looks ahead before going to a state, where that is worth the while. */
  private seek(state: number): number | null {
    const { circuit } = this;
    const horizon = this.horizons.from(state);
    if (!horizon?.distant || horizon.frequency === Frequency.Any) return null;
    const offset = this.code.length;
    this.emit(Instruction.Seek, state, circuit.bitOf(horizon.goal), circuit.bitOf(horizon.way));
    return offset;
  }

  private context(op: number, graph: number): void {
    const { circuit, prospects } = this;
    const { start, shortest, weighted } = this.program.graphs[graph];
    const behind = op === Op.Behind || op === Op.NotBehind;
    this.used.add(graph);
    this.describe(graph, GraphField.Sure, circuit.bitOf(op === Op.NotAhead ? prospects.sure(start) : NEVER));
    this.describe(graph, GraphField.Last, circuit.bitOf(behind && shortest > 0 ? prospects.ending(graph) : ALWAYS));
    this.describe(graph, GraphField.Hasty, Number(op === Op.NotAhead || (op === Op.Ahead && !weighted)));
  }

  private outputOf(outputs: string[]): number {
    const key = outputs.join("\n");
    if (!this.outputIds.has(key)) this.outputIds.set(key, this.outputs.push(outputs) - 1);
    return this.outputIds.get(key) as number;
  }
}

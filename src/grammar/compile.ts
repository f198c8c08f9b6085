import { GLUED, type Language, LINE_START, SENTENCE_START, wordsOf } from "../text/index.ts";
import { entriesOf, type TableCall } from "./entries.ts";
import { GrammarError } from "./error.ts";
import { byName, partsOf, signatureOf } from "./expressions.ts";
import { checkMask } from "./masks.ts";
import { listOf } from "./phrases.ts";
import { Op, type Program, SENTENCE_END, STATE_SIZE } from "./program.ts";
import { describeGraphs } from "./reach.ts";
import { Spellings } from "./spellings.ts";
import { type Boundary, childrenOf, type Expression, type Graph } from "./syntax.ts";

const FLAGS: Record<Boundary, number> = {
  "sentence-start": SENTENCE_START,
  "sentence-end": SENTENCE_END,
  "line-start": LINE_START,
  glued: GLUED,
};
const ACCEPT = 0;
const WORDS_WORTH_A_LIST = 3;
/** A call costs more than a few boxes do, so a graph this small that outputs nothing is copied in its place. */
const LARGEST_INLINED = 8;

/** With an `earlier` program, which stays as it is, only `graphs` are compiled: they replace those of the same names. */
export function compile(graphs: Graph[], language: Language, earlier?: Program): Program {
  return new Compiler(language, earlier).compile(graphs);
}

/** Of the graphs that a new program is to hold: those that an earlier one has otherwise or not at all, and their callers. */
export function outdated(graphs: Graph[], earlier: Program, language: Language): Graph[] {
  const names = new Set(graphs.map(({ name }) => name));
  const callers = new Map<string, Graph[]>();
  const stale = new Set<Graph>();
  for (const graph of graphs) {
    const compiled = earlier.sources[earlier.graphIds.get(graph.name) ?? -1];
    if (!compiled || (compiled.body !== graph.body && signatureOf(compiled.body) !== signatureOf(graph.body)))
      stale.add(graph);
    for (const part of partsOf(graph.body)) {
      if (part.kind === "table" && !earlier.lists.has(entriesOf(part, language))) stale.add(graph);
      if (part.kind !== "call") continue;
      if (!names.has(part.graph)) throw new GrammarError(part.at, `there is no graph named ${part.graph}`);
      callers.set(part.graph, [...(callers.get(part.graph) ?? []), graph]);
    }
  }
  for (const { name } of stale) for (const caller of callers.get(name) ?? []) stale.add(caller);
  return graphs.filter((graph) => stale.has(graph));
}

class Compiler {
  private readonly language: Language;
  private readonly states: number[];
  private readonly sizes = new Map<string, number>();
  private readonly starts: number[];
  private readonly program: Program;

  constructor(language: Language, earlier?: Program) {
    this.language = language;
    this.states = Array.from(earlier?.states ?? [Op.Accept, 0, 0]);
    this.starts = earlier?.graphs.map(({ start }) => start) ?? [];
    this.program = {
      states: new Int32Array(0),
      graphs: [],
      graphIds: new Map(earlier?.graphIds),
      spellings: new Spellings(earlier?.spellings),
      masks: earlier?.masks.slice() ?? [],
      lookups: earlier?.lookups.slice() ?? [],
      layers: earlier?.layers.slice() ?? [],
      outputs: earlier?.outputs.slice() ?? [],
      groups: earlier?.groups.slice() ?? [],
      loops: earlier?.loops ?? 0,
      sources: earlier?.sources.slice() ?? [],
      maskIds: new Map(earlier?.maskIds),
      lists: new Map(earlier?.lists),
    };
  }

  compile(graphs: Graph[]): Program {
    const { program } = this;
    const first = this.starts.length;
    for (const graph of byName(graphs).values()) {
      program.graphIds.set(graph.name, this.starts.length);
      program.sources[this.starts.push(ACCEPT) - 1] = graph;
    }
    for (const [index, { body }] of graphs.entries()) this.starts[first + index] = this.path(body, ACCEPT);
    program.states = Int32Array.from(this.states);
    program.graphs = describeGraphs(program, this.starts, program.sources);
    return program;
  }

  private state(op: number, argument: number, next: number): number {
    return this.states.push(op, argument, next) - STATE_SIZE;
  }

  /** The state from which `expression` is read, and then `next`. */
  private path(expression: Expression, next: number): number {
    const { program } = this;
    switch (expression.kind) {
      case "words":
        return wordsOf(expression.text).reduceRight(
          (after, word) => this.state(Op.Word, program.spellings.add(word), after),
          next,
        );
      case "mask": {
        const key = JSON.stringify(expression.conditions);
        if (!program.maskIds.has(key)) {
          checkMask(expression.conditions, expression.at);
          program.maskIds.set(key, program.masks.push(expression.conditions) - 1);
        }
        return this.state(Op.Mask, program.maskIds.get(key) as number, next);
      }
      case "table":
        return this.state(Op.Lookup, this.table(expression), next);
      case "call": {
        const id = program.graphIds.get(expression.graph);
        if (id === undefined) throw new GrammarError(expression.at, `there is no graph named ${expression.graph}`);
        return this.sizeOf(expression) <= LARGEST_INLINED
          ? this.path(program.sources[id].body, next)
          : this.state(Op.Call, id, next);
      }
      case "layer":
        if (!program.layers.includes(expression.layer)) program.layers.push(expression.layer);
        return this.state(Op.Layer, program.layers.indexOf(expression.layer), next);
      case "boundary":
        return this.state(Op.Flag, FLAGS[expression.boundary], next);
      case "output":
        return this.state(Op.Output, program.outputs.push(expression) - 1, next);
      case "sequence":
        return expression.items.reduceRight((after, item) => this.path(item, after), next);
      case "choice":
        return this.choice(expression.items, next);
      case "repeat":
        return this.repeat(expression.item, expression.min, expression.max, next);
      case "context": {
        const [wanted, refused] = expression.side === "left" ? [Op.Behind, Op.NotBehind] : [Op.Ahead, Op.NotAhead];
        const start = this.path(expression.item, ACCEPT);
        return this.state(expression.negated ? refused : wanted, this.starts.push(start) - 1, next);
      }
      case "group": {
        const group = program.groups.push(expression) - 1;
        return this.state(Op.Open, group, this.path(expression.item, this.state(Op.Close, group, next)));
      }
      case "read-only":
      case "capitalised":
        return this.path(expression.item, next);
    }
  }

  /** In boxes; infinite for what must stay a graph of its own. */
  private sizeOf(expression: Expression): number {
    if (["output", "group", "table", "repeat"].includes(expression.kind)) return Infinity;
    if (expression.kind !== "call") return childrenOf(expression).reduce((size, child) => size + this.sizeOf(child), 1);
    const called = this.program.sources[this.program.graphIds.get(expression.graph) ?? -1];
    if (called && !this.sizes.has(called.name)) {
      this.sizes.set(called.name, Infinity);
      this.sizes.set(called.name, this.sizeOf(called.body));
    }
    return this.sizes.get(expression.graph) ?? Infinity;
  }

  private choice(items: Expression[], next: number): number {
    const phrases = items.flatMap((item) => (item.kind === "words" && item.text.trim() !== "" ? [item.text] : []));
    const listed = phrases.length >= WORDS_WORTH_A_LIST;
    const others = items.filter((item) => !listed || item.kind !== "words" || item.text.trim() === "");
    const branches = others.map((item) => this.path(item, next));
    if (listed) {
      const lookup = { list: listOf(phrases, null, this.program.spellings), filter: [], inflected: false };
      branches.unshift(this.state(Op.Lookup, this.program.lookups.push(lookup) - 1, next));
    }
    return branches.reduceRight((rest, branch) => this.state(Op.Fork, rest, branch));
  }

  private repeat(item: Expression, min: number, max: number, next: number): number {
    let start = next;
    if (max === Infinity) {
      const fork = this.state(Op.Fork, next, ACCEPT);
      start = this.state(Op.Loop, this.program.loops++, fork);
      this.states[fork + 2] = this.path(item, start);
    } else {
      for (let round = max; round > min; round--) {
        start = this.state(Op.Fork, next, this.path(item, start));
        if (round > 1) start = this.state(Op.Loop, this.program.loops++, start);
      }
    }
    for (let round = 0; round < min; round++) start = this.path(item, start);
    return start;
  }

  private table(call: TableCall): number {
    const entries = entriesOf(call, this.language);
    const { lists, lookups, spellings } = this.program;
    let list = lists.get(entries);
    if (!list) {
      list = listOf(
        entries.map(({ form }) => form.text),
        entries,
        spellings,
      );
      lists.set(entries, list);
    }
    return lookups.push({ list, filter: call.filter, inflected: call.inflected }) - 1;
  }
}

import { chart, NONE, ResultField, Step, StepField } from "./chart.ts";
import { GRAPH_SIZE, LookupField, type Machine, Yield } from "./machine.ts";
import type { Capture, Match, Variable } from "./match.ts";
import { isOffered } from "./phrases.ts";
import type { WordFacts } from "./word-facts.ts";

const { Previous, Kind, Argument, Detail } = StepField;
const { End, Weight, LastStep } = ResultField;

const DEEPEST_RULE = 3;

/** Gathers items for nested captures in one list, so that each capture's own is allocated once, at its size. */
class Pile<Item> {
  size = 0;
  private readonly items: Item[] = [];
  private readonly none: Item[] = [];

  add(item: Item): void {
    this.items[this.size++] = item;
  }

  /** Removes those from `from` up. */
  take(from: number): Item[] {
    const to = this.size;
    this.size = from;
    if (to === from) return this.none;
    return to === from + 1 ? [this.items[from]] : this.items.slice(from, to);
  }
}

/** A group that has been opened: its token, the prefix outside it, and the sizes that the piles had. */
interface Opened {
  from: number;
  prefix: string;
  outputs: number;
  variables: number;
  captures: number;
  outer: Opened | null;
}

/** Plays back the path of a result, to gather what it outputs. */
export class Player {
  private readonly machine: Machine;
  private readonly facts: WordFacts;
  private readonly outputs = new Pile<string>();
  private readonly variables = new Pile<Variable>();
  private readonly captures = new Pile<Capture>();
  private readonly rules = new Pile<string>();
  /** By graph: the last replay that counted it among its rules. */
  private readonly counted: Float64Array;
  private replays = 0;
  private prefix = "";
  private opened: Opened | null = null;

  constructor(machine: Machine, facts: WordFacts) {
    this.machine = machine;
    this.facts = facts;
    this.counted = new Float64Array(machine.names.length);
  }

  replay(graph: number, from: number, result: number): Match {
    this.replays++;
    this.outputs.size = this.variables.size = this.captures.size = this.rules.size = 0;
    this.prefix = "";
    this.play(chart[result + LastStep], 0, false);
    return {
      label: this.machine.names[graph] ?? "",
      from,
      to: chart[result + End],
      outputs: this.outputs.take(0),
      variables: this.variables.take(0),
      captures: this.captures.take(0),
      weight: chart[result + Weight],
      rules: this.rules.take(0),
    };
  }

  private play(step: number, depth: number, inContext: boolean): void {
    if (step === NONE) return;
    if (chart[step + Previous] !== NONE) this.play(chart[step + Previous], depth, inContext);
    const kind = chart[step + Kind];
    const argument = chart[step + Argument];
    const detail = chart[step + Detail];
    if (kind >= Step.Called) {
      const graph = argument / GRAPH_SIZE;
      const name = this.machine.names[graph];
      if (name !== null && depth < DEEPEST_RULE && this.counted[graph] !== this.replays) {
        this.counted[graph] = this.replays;
        this.rules.add(name);
      }
      this.play(chart[detail + LastStep], name === null ? depth : depth + 1, inContext || kind === Step.Context);
    } else if (kind === Step.Output) this.output(argument);
    else if (kind === Step.Open) this.open(argument, detail);
    else if (kind === Step.Close) this.close(argument, detail);
    // A table's row that a context only looked at is no part of what the match means.
    else if (!inContext) this.entry(argument, kind === Step.Word ? this.phraseOf(argument, detail) : detail);
  }

  /** The first entry of one word that a word type answers to; the search has made sure that there is one. */
  private phraseOf(lookup: number, type: number): number {
    const { firsts, spellings } = this.machine.phrases;
    let phrase = firsts[this.facts.keys[type]];
    while (
      !isOffered(this.machine, lookup, phrase) ||
      !this.facts.answersTo(type, spellings.items[spellings.starts[phrase]])
    )
      phrase++;
    return phrase;
  }

  private entry(lookup: number, phrase: number): void {
    const { phrases, code } = this.machine;
    this.output(phrases.features[phrase]);
    if (code[lookup + LookupField.Yields] === Yield.Inflection) this.output(phrases.inflections[phrase]);
  }

  private output(output: number): void {
    const features = this.machine.outputs[output];
    for (let index = 0; index < features.length; index++)
      this.outputs.add(this.prefix === "" ? features[index] : this.prefix + features[index]);
  }

  private open(group: number, from: number): void {
    const { role, label } = this.machine.groups[group];
    const { prefix, outputs, variables, captures, opened } = this;
    this.opened = {
      from,
      prefix,
      outputs: outputs.size,
      variables: variables.size,
      captures: captures.size,
      outer: opened,
    };
    this.prefix = role === "scope" ? `${prefix}${label}/` : "";
  }

  private close(group: number, to: number): void {
    const { role, label } = this.machine.groups[group];
    const opened = this.opened as Opened;
    const { from, prefix } = opened;
    this.opened = opened.outer;
    this.prefix = prefix;
    if (role === "scope") return;
    const outputs = this.outputs.take(opened.outputs);
    const variables = this.variables.take(opened.variables);
    const captures = this.captures.take(opened.captures);
    if (role === "capture") this.captures.add({ label, from, to, outputs, variables, captures });
    else if (to > from) this.variables.add({ feature: prefix + label, from, to });
  }
}

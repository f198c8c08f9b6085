import { ARGUMENT, type Chart, DETAIL, END, KIND, LAST_STEP, NONE, PREVIOUS, Step, WEIGHT } from "./chart.ts";
import { type Entry, inflectionOf } from "./entries.ts";
import type { Program } from "./program.ts";

/** A run of tokens; `to` is exclusive. */
export interface Stretch {
  from: number;
  to: number;
}

export interface Variable extends Stretch {
  /** The variable's name, behind the prefixes of the scopes that it stands in. */
  feature: string;
}

export interface Capture extends Stretch {
  label: string;
  /** In the order of the path. */
  outputs: string[];
  variables: Variable[];
  captures: Capture[];
}

export interface Match extends Capture {
  weight: number;
  /** The graphs that the path went through, down to a few calls deep. */
  rules: string[];
}

const DEEPEST_RULE = 3;

/** Plays back the path of a result, to gather what it outputs. */
export function replay(program: Program, { cells }: Chart, graph: number, from: number, result: number): Match {
  const label = program.graphs[graph].name ?? "";
  const to = cells[result + END];
  const rules: string[] = [];
  const match: Match = {
    label,
    from,
    to,
    outputs: [],
    variables: [],
    captures: [],
    weight: cells[result + WEIGHT],
    rules,
  };
  const open: { capture: Capture; prefix: string; from: number }[] = [];
  let capture: Capture = match;
  let prefix = "";
  // A table's row that a context only looked at is no part of what the match means.
  let contexts = 0;

  function output(features: string[]): void {
    for (const feature of features) capture.outputs.push(prefix + feature);
  }

  function play(step: number, depth: number): void {
    if (step === NONE) return;
    play(cells[step + PREVIOUS], depth);
    const kind = cells[step + KIND];
    const argument = cells[step + ARGUMENT];
    const detail = cells[step + DETAIL];
    if (kind === Step.Output) output(program.outputs[argument].features);
    else if (kind === Step.Entry) {
      const { entries, inflected } = program.lookups[argument];
      const { features, form } = (entries as Entry[])[detail];
      if (contexts === 0) output(inflected ? [...features, ...inflectionOf(form)] : features);
    } else if (kind === Step.Open) openGroup(argument, detail);
    else if (kind === Step.Close) closeGroup(argument, detail);
    else {
      const { name } = program.graphs[argument];
      if (name && depth < DEEPEST_RULE && !rules.includes(name)) rules.push(name);
      if (kind === Step.Context) contexts++;
      play(cells[detail + LAST_STEP], name ? depth + 1 : depth);
      if (kind === Step.Context) contexts--;
    }
  }

  function openGroup(group: number, at: number): void {
    const { role, label } = program.groups[group];
    open.push({ capture, prefix, from: at });
    if (role === "scope") prefix += `${label}/`;
    else {
      const inner: Capture = { label, from: at, to: at, outputs: [], variables: [], captures: [] };
      if (role === "capture") capture.captures.push(inner);
      capture = inner;
      prefix = "";
    }
  }

  function closeGroup(group: number, at: number): void {
    const { role, label } = program.groups[group];
    const outer = open.pop() as (typeof open)[number];
    if (role === "capture") capture.to = at;
    ({ capture, prefix } = outer);
    if (role === "variable" && at > outer.from)
      capture.variables.push({ feature: prefix + label, from: outer.from, to: at });
  }

  play(cells[result + LAST_STEP], 0);
  return match;
}

/** The rest of the last output of a type: "former" for `status:former`. */
export function outputOf({ outputs }: Capture, type: string): string | undefined {
  for (let index = outputs.length - 1; index >= 0; index--) {
    const output = outputs[index];
    if (output.startsWith(type) && output[type.length] === ":") return output.slice(type.length + 1);
  }
  return undefined;
}

export function captureOf({ captures }: Capture, label: string): Capture | undefined {
  return captures.find((capture) => capture.label === label);
}

import { ARGUMENT, type Chart, DETAIL, END, KIND, LAST_STEP, NONE, PREVIOUS, Step, WEIGHT } from "./chart.ts";
import { LookupField, type Machine, Yield } from "./machine.ts";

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
export function replay(machine: Machine, { cells }: Chart, graph: number, from: number, result: number): Match {
  const label = machine.names[graph] ?? "";
  const match: Match = {
    label,
    from,
    to: cells[result + END],
    outputs: [],
    variables: [],
    captures: [],
    weight: cells[result + WEIGHT],
    rules: [],
  };
  play(
    { machine, cells, rules: match.rules, group: { capture: match, prefix: "", from, outer: null } },
    cells[result + LAST_STEP],
    0,
    false,
  );
  return match;
}

interface Group {
  /** Where outputs go, and behind what. */
  capture: Capture;
  prefix: string;
  from: number;
  outer: Group | null;
}

interface Playback {
  machine: Machine;
  cells: Int32Array;
  rules: string[];
  group: Group;
}

function play(playback: Playback, step: number, depth: number, inContext: boolean): void {
  if (step === NONE) return;
  const { machine, cells, rules } = playback;
  play(playback, cells[step + PREVIOUS], depth, inContext);
  const kind = cells[step + KIND];
  const argument = cells[step + ARGUMENT];
  const detail = cells[step + DETAIL];
  if (kind === Step.Output) output(playback.group, machine.outputs[argument]);
  else if (kind === Step.Entry) {
    // A table's row that a context only looked at is no part of what the match means.
    if (inContext) return;
    output(playback.group, machine.outputs[machine.phrases.features[detail]]);
    if (machine.lookups[argument + LookupField.Yield] === Yield.Inflection)
      output(playback.group, machine.outputs[machine.phrases.inflections[detail]]);
  } else if (kind === Step.Open) playback.group = opened(playback.group, machine.groups[argument], detail);
  else if (kind === Step.Close) playback.group = closed(playback.group, machine.groups[argument], detail);
  else {
    const name = machine.names[argument];
    if (name && depth < DEEPEST_RULE && !rules.includes(name)) rules.push(name);
    play(playback, cells[detail + LAST_STEP], name ? depth + 1 : depth, inContext || kind === Step.Context);
  }
}

function output({ capture, prefix }: Group, features: string[]): void {
  for (let index = 0; index < features.length; index++)
    capture.outputs.push(prefix ? prefix + features[index] : features[index]);
}

function opened(outer: Group, { role, label }: Machine["groups"][number], from: number): Group {
  if (role === "scope") return { capture: outer.capture, prefix: `${outer.prefix}${label}/`, from, outer };
  const capture: Capture = { label, from, to: from, outputs: [], variables: [], captures: [] };
  if (role === "capture") outer.capture.captures.push(capture);
  return { capture, prefix: "", from, outer };
}

function closed(group: Group, { role, label }: Machine["groups"][number], to: number): Group {
  const outer = group.outer as Group;
  if (role === "capture") group.capture.to = to;
  if (role === "variable" && to > group.from)
    outer.capture.variables.push({ feature: outer.prefix + label, from: group.from, to });
  return outer;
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

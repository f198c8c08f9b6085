import { readChunks, summarise } from "../extract/index.ts";
import {
  type Capture,
  type Expression,
  type Graph,
  isPartOfGraph,
  libraryOf,
  lineOf,
  loadGrammar,
  type Match,
  type Passage,
  reachedFrom,
  rewrite,
} from "../grammar/index.ts";
import type { Language } from "../text/index.ts";
import { againstTheClock } from "./clock.ts";
import { outputsOf } from "./outputs.ts";
import { PATTERN, withPattern } from "./pattern.ts";
import { runnerOf, scanAll } from "./runner.ts";

/** A graph or a table that a path went through. */
export interface PathStep {
  /** How many calls down from the graph that matched. */
  depth: number;
  box: string;
  /** `file:line` of a graph. */
  definedAt: string | null;
  text: string;
  /** It was only looked at, from a context. */
  inContext: boolean;
  outputs: string[];
}

export interface ExplainedMatch {
  graph: string;
  text: string;
  start: number;
  end: number;
  weight: number;
  outputs: string[];
  path: PathStep[];
}

export interface Explanation {
  matches: ExplainedMatch[];
  /** The people and their posts, as an example writes them; null where a pattern was explained. */
  result: string | null;
}

const ON_NAMES = ["ForPerson", "AgainstPerson", "NameFirst"];
const ON_OCCUPATIONS = ["OccupationFirst", "Circumstances"];
const traced = (name: string): string => `${name} traced`;
const BOX = "box ";
const CONTEXT = "in context";

/** Copies of graphs in which every call and table is a capture, so that a match brings back its whole path. */
function tracing(names: string[], graphs: Map<string, Graph>): Graph[] {
  const captured = (label: string, item: Expression): Expression => ({
    kind: "group",
    role: "capture",
    label,
    item,
  });
  const trace = (body: Expression): Expression =>
    rewrite(body, (part) => {
      if (part.kind === "call") return captured(BOX + part.graph, { ...part, graph: traced(part.graph) });
      if (part.kind === "table") return captured(BOX + lineOf(part), part);
      if (part.kind === "context") return { ...part, item: captured(CONTEXT, trace(part.item)) };
      return part.kind === "group" && part.role === "variable"
        ? captured(`${BOX}$${part.label}`, trace(part.item))
        : null;
    });
  return reachedFrom(names, graphs).map(({ name, body, at }) => ({ name: traced(name), body: trace(body), at }));
}

function stepsOf(
  capture: Capture,
  passage: Passage,
  graphs: Map<string, Graph>,
  depth: number,
  inContext: boolean,
): PathStep[] {
  const ownOutputs = ({ outputs, captures }: Capture): string[] => [
    ...outputs,
    ...captures.flatMap((inner) => (inner.label.startsWith(BOX) ? [] : ownOutputs(inner))),
  ];
  return capture.captures.flatMap((inner) => {
    if (!inner.label.startsWith(BOX))
      return stepsOf(inner, passage, graphs, depth, inContext || inner.label === CONTEXT);
    const box = inner.label.slice(BOX.length);
    if (isPartOfGraph(box)) return stepsOf(inner, passage, graphs, depth, inContext);
    const below = stepsOf(inner, passage, graphs, depth + 1, inContext);
    const text = inner.to > inner.from ? passage.textOf(inner) : "";
    const outputs = ownOutputs(inner);
    const at = graphs.get(box)?.at;
    if (text === "" && outputs.length === 0 && below.length === 0) return [];
    return [{ depth, box, definedAt: at ? `${at.file}:${at.line}` : null, text, inContext, outputs }, ...below];
  });
}

/** Which paths match in a text, with their outputs: those of extraction, or else those of a pattern. */
export function explain(text: string, language: Language, pattern?: string | null): Explanation {
  const graphs = pattern ? withPattern(pattern, language).graphs : libraryOf(language);
  const names = pattern ? [PATTERN] : ["Chunk", ...ON_NAMES, ...ON_OCCUPATIONS];
  const copies = tracing(names, graphs);
  const matches: ExplainedMatch[] = [];

  function keep(passage: Passage, match: Match | null): void {
    if (!match || match.to === match.from) return;
    const path = passage.match(traced(match.label), match.from, match.to);
    matches.push({
      graph: match.label,
      text: passage.textOf(match),
      start: passage.tokens.starts[match.from],
      end: passage.tokens.ends[match.to - 1],
      weight: match.weight,
      outputs: outputsOf(match, passage),
      path: path ? stepsOf(path, passage, graphs, 0, false) : [],
    });
  }

  if (pattern) {
    const all = new Map([...graphs, ...copies.map((copy) => [copy.name, copy] as const)]);
    const runner = runnerOf([PATTERN, traced(PATTERN)], all, language);
    againstTheClock(text.length, () => {
      const [{ passage }] = runner.read({ text });
      scanAll(passage, PATTERN, (match) => keep(passage, match));
    });
    return { matches, result: null };
  }
  const passage = loadGrammar(language).extended(copies).read(text);
  const { occupations, candidates, others } = readChunks("TEXT", passage);
  const chunks = [...occupations, ...others, ...candidates.filter(({ inner }) => !inner)];
  for (const { from, to } of chunks.sort((a, b) => a.from - b.from)) keep(passage, passage.match("Chunk", from, to));
  for (const { from } of candidates) for (const graph of ON_NAMES) keep(passage, passage.match(graph, from));
  for (const { from } of occupations) for (const graph of ON_OCCUPATIONS) keep(passage, passage.match(graph, from));
  const tells = ({ graph, weight, outputs }: ExplainedMatch): boolean =>
    graph === "Chunk" || weight !== 0 || outputs.length > 0;
  return { matches: matches.filter(tells), result: summarise(text, language) };
}

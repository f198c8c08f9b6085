import type { Language } from "../../text/index.ts";
import { GrammarError } from "../error.ts";
import { choiceOf, EMPTY, sequenceOf } from "../expressions.ts";
import type { SourceFile } from "../folder.ts";
import { ownSources } from "../own.ts";
import type { Expression, Graph } from "../syntax.ts";
import { type Box, calledFile, liveBoxes, parseGrf } from "./grf.ts";
import { lineExpression } from "./line.ts";
import { ahead } from "./masks.ts";
import { type Arrow, waysBetween } from "./network.ts";
import { marker, outputExpression, VARIABLE_BRACKET } from "./output.ts";

const MOST_BOXES = 1000;
const DEEPEST_CONTEXT = 8;
const START = -1;
const END = -2;

/** No name in a file can hold it. */
const PART_SIGN = "·";

/** Whether a graph is one of the parts that a large one was cut into, which the user never sees. */
export const isPartOfGraph = (name: string): boolean => name.includes(PART_SIGN);

const baseName = (file: string): string => file.slice(file.lastIndexOf("/") + 1);

/** By file, the name that our grammars call it by: `Dnum2Ch` for `Dnum2-ch.grf`, and `UnitexDate` if `Date` is taken. */
function unitexNames(language: Language, taken: Set<string>): Map<string, string> {
  const names = new Map<string, string>();
  for (const { file } of ownSources(language, ".grf")) {
    const plain = baseName(file).slice(0, -".grf".length).normalize("NFD").replace(/\p{M}/gu, "");
    const words = plain.match(/[A-Za-z0-9]+/g) ?? [];
    let name = words.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
    while (!/^[A-Z]/.test(name) || taken.has(name) || [...names.values()].includes(name)) name = `Unitex${name}`;
    names.set(file, name);
  }
  return names;
}

/** The user's `.grf` files as graphs. Large ones come in parts, named `Dnum·1` and so on. */
export function unitexGraphs(language: Language, taken: Set<string>): Graph[] {
  const sources = ownSources(language, ".grf");
  const names = unitexNames(language, taken);
  return sources.flatMap((source) => convert(source, sources, names, language));
}

function convert(source: SourceFile, sources: SourceFile[], names: Map<string, string>, language: Language): Graph[] {
  const boxes = parseGrf(source);
  const live = liveBoxes(boxes);
  const { at } = boxes[0];
  if (live.size === 0) throw new GrammarError(at, "no path leads from the start of the graph to its end");
  if (live.size > MOST_BOXES) throw new GrammarError(at, `a graph has at most ${MOST_BOXES} boxes: make sub-graphs`);
  const name = names.get(source.file) as string;
  const parts: Graph[] = [];
  const signOf = (box: number): string => boxes[box].lines[0];
  const nextOf = (box: number): number[] => (box === 1 ? [] : boxes[box].next.filter((next) => live.has(next)));
  const opens = (box: number): boolean => signOf(box) === "$[" || signOf(box) === "$![";

  function asCall(body: Expression): Expression {
    const graph = `${name}${PART_SIGN}${parts.length + 1}`;
    parts.push({ name: graph, body, at });
    return { kind: "call", graph, at };
  }

  function callOf(path: string, { at }: Box): Expression {
    const called = sources.find(({ file }) => baseName(file).normalize() === baseName(path).normalize());
    if (!called) throw new GrammarError(at, `the sub-graph ${path} is missing: add it with this graph`);
    if (/^"\$\*"/m.test(called.text))
      throw new GrammarError(at, `a left context ($*) in the sub-graph ${path} is not supported`);
    return { kind: "call", graph: names.get(called.file) as string, at };
  }

  function contentOf(index: number): Expression {
    const box = boxes[index];
    if (VARIABLE_BRACKET.test(signOf(index))) return marker(signOf(index));
    if (/^\$[<>]$/.test(signOf(index)))
      throw new GrammarError(box.at, "the morphological mode ($< … $>), which matches inside words, is not supported");
    if (/^\$\S/.test(signOf(index))) throw new GrammarError(box.at, `the box ${signOf(index)} is not supported`);
    const isDigit = (line: string): boolean => /^\d$/.test(line);
    if (box.lines.some(isDigit) && nextOf(index).some((next) => boxes[next].lines.some(isDigit)))
      throw new GrammarError(
        box.at,
        "numbers spelt digit by digit are not supported, since a number is one token: use <NB>",
      );
    const lines = box.lines.map((line) => {
      const path = calledFile(line);
      return path ? callOf(path, box) : lineExpression(line, language, box.at);
    });
    return sequenceOf([outputExpression(box.output, box.at), choiceOf(lines)]);
  }

  function closersOf(opener: number, depth: number): number[] {
    if (depth > DEEPEST_CONTEXT) throw new GrammarError(boxes[opener].at, "contexts nest too deep, or $] is missing");
    const reached = new Set(nextOf(opener));
    for (const box of reached) {
      if (box === 1) throw new GrammarError(boxes[opener].at, "this context is not closed: add $]");
      if (signOf(box) === "$]") continue;
      for (const last of opens(box) ? closersOf(box, depth + 1) : [box])
        for (const next of nextOf(last)) reached.add(next);
    }
    return [...reached].filter((box) => signOf(box) === "$]");
  }

  /** From entering any of the `first` boxes to entering one of the `last`. Box b is entered at node 2b and left at 2b + 1. */
  function ways(first: number[], last: number[], shortcuts: [box: number, label: Expression][] = []): Expression {
    const arrows: Arrow[] = first.map((box) => ({ from: START, to: 2 * box, label: EMPTY }));
    const reached = new Set(first);
    const passed = new Set<number>();
    function pass(from: number, box: number, label: Expression): void {
      arrows.push({ from, to: 2 * box + 1, label });
      for (const next of passed.has(box) ? [] : nextOf(box)) {
        arrows.push({ from: 2 * box + 1, to: 2 * next, label: EMPTY });
        reached.add(next);
      }
      passed.add(box);
    }
    for (const [box, label] of shortcuts) pass(START, box, label);
    for (const box of reached) {
      if (last.includes(box)) arrows.push({ from: 2 * box, to: END, label: EMPTY });
      else if (opens(box)) {
        const closers = closersOf(box, 0);
        const negated = signOf(box) === "$![";
        for (const closer of closers)
          pass(2 * box, closer, ahead(ways(nextOf(box), negated ? closers : [closer]), negated, boxes[box].at));
      } else if (signOf(box) === "$]" && first.includes(0))
        throw new GrammarError(boxes[box].at, "$] closes no context");
      else if (signOf(box) !== "$]" && signOf(box) !== "$*") pass(2 * box, box, contentOf(box));
    }
    return waysBetween(START, END, arrows, asCall);
  }

  const leftContexts = [...live]
    .filter((box) => signOf(box) === "$*")
    .map((box): [number, Expression] => [
      box,
      { kind: "context", item: ways([0], [box]), side: "left", negated: false, at: boxes[box].at },
    ]);
  return [{ name, body: ways([0], [1], leftContexts), at }, ...parts];
}

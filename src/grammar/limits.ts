import type { Language } from "../text/index.ts";
import { wordsOf } from "../text/index.ts";
import { entriesOf, passes } from "./entries.ts";
import { GrammarError } from "./error.ts";
import { partsOf } from "./expressions.ts";
import { LONGEST_MATCH, LONGEST_REACH } from "./program.ts";
import { childrenOf, type Expression, type Graph } from "./syntax.ts";

const MOST_STATES = 20_000;
const MOST_QUANTIFIERS = 10;
const MOST_OPEN_QUANTIFIERS = 3;

type Lengths = [least: number, most: number];

/** Gives the numbers of tokens that an expression can read. A chunk counts for one. */
export function lengthsIn(graphs: Map<string, Graph>): (expression: Expression) => Lengths {
  const byGraph = new Map<string, Lengths>();
  function of(expression: Expression): Lengths {
    const inner = expression.kind === "context" ? [] : childrenOf(expression).map(of);
    switch (expression.kind) {
      case "words":
        return [wordsOf(expression.text).length, wordsOf(expression.text).length];
      case "mask":
      case "table":
      case "layer":
        return [1, 1];
      case "call": {
        const graph = graphs.get(expression.graph);
        if (graph && !byGraph.has(graph.name)) byGraph.set(graph.name, [1, Infinity]).set(graph.name, of(graph.body));
        return byGraph.get(expression.graph) ?? [1, 1];
      }
      case "choice":
        return inner.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
      case "repeat":
        return [inner[0][0] * expression.min, inner[0][1] * expression.max || 0];
      default:
        return inner.reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    }
  }
  return of;
}

function statesOf(expression: Expression): number {
  // However long, a list of words is one look-up.
  const children = childrenOf(expression).filter(({ kind }) => expression.kind !== "choice" || kind !== "words");
  const inner = children.reduce((sum, child) => sum + statesOf(child), 1);
  if (expression.kind !== "repeat") return inner;
  return inner * (expression.max === Infinity ? expression.min + 1 : expression.max);
}

/** Throws where a user's graph could never match, or is too large to compile. Returns what it may miss. */
export function checkLimits({ name, body, at }: Graph, graphs: Map<string, Graph>, language: Language): string[] {
  if (statesOf(body) > MOST_STATES)
    throw new GrammarError(at, `with its repetitions written out, ${name} has over ${MOST_STATES} boxes`);
  const lengthsOf = lengthsIn(graphs);
  const [least] = lengthsOf(body);
  if (least > LONGEST_MATCH)
    throw new GrammarError(at, `${name} reads at least ${least} tokens, and a match has at most ${LONGEST_MATCH}`);
  const notices = new Set<string>();
  for (const part of partsOf(body)) {
    if (part.kind === "context" && part.side === "left" && lengthsOf(part.item)[1] > LONGEST_REACH) {
      const limit = `left context reaches back ${LONGEST_REACH} tokens at most`;
      if (lengthsOf(part.item)[0] > LONGEST_REACH) throw new GrammarError(part.at, `a ${limit}`);
      notices.add(`A ${limit}, and the one at ${part.at.file}:${part.at.line} could be longer.`);
    }
    if (part.kind === "mask" && at.file.endsWith(".grf") && part.conditions[0].name === "number")
      notices.add('Digits and letters that touch are one token here, so <NB> does not read the 14 of "14h".');
    if (part.kind !== "table" || part.at.file.endsWith(".grf")) continue;
    if (!entriesOf(part, language).some((entry) => passes(entry, part.filter)))
      throw new GrammarError(part.at, `no form of @${part.table} in this language passes that filter`);
  }
  return [...notices];
}

/** A graph that reads articles runs with no clock, so its regular expressions must be of a kind that cannot run away. */
export function checkRegularExpressions({ body }: Graph): void {
  for (const part of partsOf(body)) {
    if (part.kind !== "mask") continue;
    for (const { name } of part.conditions) {
      if (name.startsWith("/") && mayRunAway(name)) {
        throw new GrammarError(
          part.at,
          `${name} could run away: repeat no group that holds a choice or a repetition, and use at most ` +
            `${MOST_OPEN_QUANTIFIERS} of * + {} and ${MOST_QUANTIFIERS} quantifiers in all`,
        );
      }
    }
  }
}

function mayRunAway(pattern: string): boolean {
  const bare = pattern.replace(/\\[pPu]\{[^}]*\}|\\.|\[(?:[^\]\\]|\\.)*\]/g, "x").replace(/\(\?(<?[=!]|:)/g, "(");
  const count = (signs: RegExp): number => bare.match(signs)?.length ?? 0;
  if (count(/[*+{]/g) > MOST_OPEN_QUANTIFIERS || count(/[*+{?]|\)(?=\()/g) > MOST_QUANTIFIERS) return true;
  const forks = [false];
  for (const [at, sign] of [...bare].entries()) {
    if (sign === "(") forks.push(false);
    const forked = sign === ")" ? forks.pop() : "|*+{?".includes(sign);
    if (sign === ")" && forked && "*+{".includes([...bare][at + 1] ?? " ")) return true;
    if (forked) forks[forks.length - 1] = true;
  }
  return false;
}

/** Every circle of graphs that call one another before reading a word. */
export function leftRecursions(graphs: Map<string, Graph>): Graph[][] {
  const lengthsOf = lengthsIn(graphs);
  function firstCalls(expression: Expression): string[] {
    if (expression.kind === "call") return [expression.graph];
    if (expression.kind === "context" && expression.side === "left") return [];
    const children = childrenOf(expression);
    const reader = expression.kind === "sequence" ? children.findIndex((child) => lengthsOf(child)[0] > 0) : -1;
    return (reader < 0 ? children : children.slice(0, reader + 1)).flatMap(firstCalls);
  }
  const circles: Graph[][] = [];
  const done = new Set<Graph>();
  function enter(graph: Graph | undefined, path: Graph[]): void {
    if (!graph || done.has(graph)) return;
    if (path.includes(graph)) return void circles.push(path.slice(path.indexOf(graph)));
    for (const name of new Set(firstCalls(graph.body))) enter(graphs.get(name), [...path, graph]);
    done.add(graph);
  }
  for (const graph of graphs.values()) enter(graph, []);
  return circles;
}

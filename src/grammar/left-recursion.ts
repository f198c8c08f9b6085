import { GrammarError } from "./error.ts";
import { lengthsIn } from "./lengths.ts";
import { childrenOf, type Expression, type Graph } from "./syntax.ts";

/** For graphs that call one another, in this order, before reading a word. */
export function leftRecursionError(circle: Graph[]): GrammarError {
  const names = [...circle, circle[0]].map(({ name }) => name).join(" → ");
  return new GrammarError(circle[0].at, `${names} calls itself before reading a word: use a repetition instead`);
}

/** An error for every such circle, where compiling stops at the first. */
export function leftRecursions(graphs: Map<string, Graph>): GrammarError[] {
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
  return circles.map(leftRecursionError);
}

import { wordsOf } from "../text/index.ts";
import { childrenOf, type Expression, type Graph } from "./syntax.ts";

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

import { GrammarError } from "./error.ts";
import { childrenOf, type Expression, type Graph } from "./syntax.ts";

export const EMPTY: Expression = { kind: "sequence", items: [] };
/** Matches nowhere. */
export const NEVER: Expression = {
  kind: "context",
  item: EMPTY,
  side: "right",
  negated: true,
  at: { file: "", line: 0, column: 0 },
};

export function sequenceOf(parts: Expression[]): Expression {
  const items = parts.flatMap((part) => (part.kind === "sequence" ? part.items : [part]));
  return items.length === 1 ? items[0] : { kind: "sequence", items };
}

export function choiceOf(parts: Expression[]): Expression {
  const items = parts.flatMap(alternativesOf);
  return items.length > 1 ? { kind: "choice", items } : (items[0] ?? NEVER);
}

export function alternativesOf(expression: Expression): Expression[] {
  return expression.kind === "choice" ? expression.items : [expression];
}

/** An expression and all that it holds, in the order of the text. Calls are not followed. */
export function partsOf(expression: Expression, parts: Expression[] = []): Expression[] {
  parts.push(expression);
  for (const child of childrenOf(expression)) partsOf(child, parts);
  return parts;
}

/** A copy in which `replace` has had its say on each part, from the outside in. It returns null to go further in. */
export function rewrite(expression: Expression, replace: (part: Expression) => Expression | null): Expression {
  const replaced = replace(expression);
  if (replaced) return replaced;
  if ("items" in expression) return { ...expression, items: expression.items.map((item) => rewrite(item, replace)) };
  return "item" in expression ? { ...expression, item: rewrite(expression.item, replace) } : expression;
}

export function callsIn(expression: Expression): string[] {
  return [...new Set(partsOf(expression).flatMap((part) => (part.kind === "call" ? part.graph : [])))];
}

/** Throws where two have one name. */
export function byName(graphs: Graph[]): Map<string, Graph> {
  const named = new Map<string, Graph>();
  for (const graph of graphs) {
    const twin = named.get(graph.name)?.at;
    if (twin) throw new GrammarError(graph.at, `${graph.name} is already defined at ${twin.file}:${twin.line}`);
    named.set(graph.name, graph);
  }
  return named;
}

/** The graphs of these names, and those that they call, however indirectly. */
export function reachedFrom(names: Iterable<string>, graphs: Map<string, Graph>): Graph[] {
  const reached = new Set(names);
  for (const name of reached) for (const called of callsIn(graphs.get(name)?.body ?? EMPTY)) reached.add(called);
  return [...reached].flatMap((name) => graphs.get(name) ?? []);
}

/** Equal for expressions, or data that holds some, that differ only in where they are written. */
export function signatureOf(expressions: unknown): string {
  return JSON.stringify(expressions, (key, value) => (key === "at" ? undefined : value));
}

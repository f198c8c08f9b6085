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

/** The graphs of these names, and those that they call, however indirectly. */
export function reachedFrom(names: Iterable<string>, graphs: Map<string, Graph>): Graph[] {
  const reached = new Set(names);
  for (const name of reached) for (const called of callsIn(graphs.get(name)?.body ?? EMPTY)) reached.add(called);
  return [...reached].flatMap((name) => graphs.get(name) ?? []);
}

/** Equal for expressions that differ only in where they are written. */
export function signatureOf(expression: Expression): string {
  return JSON.stringify(expression, (key, value) => (key === "at" ? undefined : value));
}

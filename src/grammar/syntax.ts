import type { Position } from "./error.ts";

/** One test of a mask or of a table's filter, such as `capital` or `!known`. */
export interface Condition {
  name: string;
  negated: boolean;
}

export type Boundary = "sentence-start" | "sentence-end" | "line-start" | "glued";

export type Expression =
  | { kind: "words"; text: string }
  | { kind: "mask"; conditions: Condition[]; at: Position }
  | { kind: "table"; table: string; column: string | null; filter: Condition[]; inflected: boolean; at: Position }
  | { kind: "call"; graph: string; at: Position }
  /** `%name`. A layer holds the chunks of one kind that an earlier pass has marked. */
  | { kind: "layer"; layer: string }
  | { kind: "boundary"; boundary: Boundary }
  | { kind: "output"; features: string[]; weight: number }
  | { kind: "sequence"; items: Expression[] }
  | { kind: "choice"; items: Expression[] }
  | { kind: "repeat"; item: Expression; min: number; max: number }
  | { kind: "context"; item: Expression; side: "left" | "right"; negated: boolean; at: Position }
  | { kind: "group"; item: Expression; role: GroupRole; label: string }
  | { kind: "read-only"; item: Expression }
  | { kind: "capitalised"; item: Expression };

/** A capture keeps its span and outputs apart; a variable outputs its text; a scope prefixes its outputs. */
export type GroupRole = "capture" | "variable" | "scope";

export interface Graph {
  name: string;
  body: Expression;
  at: Position;
}

export interface Example {
  input: string;
  expected: string;
  at: Position;
}

export interface GrammarFile {
  graphs: Graph[];
  examples: Example[];
}

export function childrenOf(expression: Expression): Expression[] {
  if ("items" in expression) return expression.items;
  return "item" in expression ? [expression.item] : [];
}

import { fold, type Language, wordsOf } from "../text/index.ts";
import { entriesOf, passes } from "./entries.ts";
import type { Expression, Graph } from "./syntax.ts";

/** The words, folded, that a text must hold. One that meets the requirement may still not match. */
export type Requirement = string | { kind: "all" | "any"; items: Requirement[]; size: number };

export const ANY_TEXT: Requirement = { kind: "all", items: [], size: 0 };
export const NO_TEXT: Requirement = { kind: "any", items: [], size: 0 };

/** Past this many words, asking the index takes about as long as reading. */
const MOST_WORDS = 5000;

export const sizeOf = (requirement: Requirement): number => (typeof requirement === "string" ? 1 : requirement.size);

function joined(kind: "all" | "any", parts: Requirement[]): Requirement {
  const items = [
    ...new Set(parts.flatMap((part) => (typeof part !== "string" && part.kind === kind ? part.items : part))),
  ];
  if (items.length === 0) return kind === "all" ? ANY_TEXT : NO_TEXT;
  if (items.length === 1) return items[0];
  const size = items.reduce((sum, item) => sum + sizeOf(item), 0);
  if (size <= MOST_WORDS) return { kind, items, size };
  return kind === "any"
    ? ANY_TEXT
    : joined(kind, items.sort((a, b) => sizeOf(a) - sizeOf(b)).slice(0, items.length >> 1));
}

export const allOf = (parts: Requirement[]): Requirement => (parts.includes(NO_TEXT) ? NO_TEXT : joined("all", parts));
export const anyOf = (parts: Requirement[]): Requirement =>
  parts.includes(ANY_TEXT) ? ANY_TEXT : joined("any", parts);

export function phraseRequirement(phrase: string): Requirement {
  return allOf(wordsOf(phrase).map(fold));
}

/** Gives what a text must hold for an expression to match anywhere in it. */
export function requirementsIn(
  graphs: Map<string, Pick<Graph, "body">>,
  language: Language,
): (expression: Expression) => Requirement {
  const byGraph = new Map<string, Requirement>();

  function ofGraph(name: string): Requirement {
    if (!byGraph.has(name)) {
      // What a recursive call is told.
      byGraph.set(name, ANY_TEXT);
      const graph = graphs.get(name);
      if (graph) byGraph.set(name, of(graph.body));
    }
    return byGraph.get(name) as Requirement;
  }

  function of(expression: Expression): Requirement {
    switch (expression.kind) {
      case "words":
        return phraseRequirement(expression.text);
      case "table": {
        const entries = entriesOf(expression, language).filter((entry) => passes(entry, expression.filter));
        return entries.length > MOST_WORDS ? ANY_TEXT : anyOf(entries.map(({ form }) => phraseRequirement(form.text)));
      }
      case "call":
        return ofGraph(expression.graph);
      case "sequence":
        return allOf(expression.items.map(of));
      case "choice":
        return anyOf(expression.items.map(of));
      case "repeat":
        return expression.min === 0 ? ANY_TEXT : of(expression.item);
      case "context":
        return expression.negated ? ANY_TEXT : of(expression.item);
      default:
        return "item" in expression ? of(expression.item) : ANY_TEXT;
    }
  }
  return of;
}

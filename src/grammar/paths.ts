import { entriesOf, passes } from "./entries.ts";
import { GrammarError } from "./error.ts";
import type { Grammar } from "./grammar.ts";
import { GLUE, glued, spelt } from "./orthography.ts";
import type { Expression, Graph } from "./syntax.ts";

const MOST_PATHS = 20_000;

/**
 * The phrases that a graph spells out, whatever their outputs. A loop is followed once more than it must be, and a graph
 * is not entered from within itself. Masks name no word, so their paths are left out; contexts are not checked.
 */
export function pathsOf(grammar: Grammar, name: string): string[] {
  const root = grammar.graphs.get(name) as Graph;
  const open = new Set([name]);

  function joined(before: string[], after: string[]): string[] {
    if (before.length * after.length > MOST_PATHS)
      throw new GrammarError(root.at, `the graph ${name} has more than ${MOST_PATHS} paths`);
    return before.flatMap((left) => after.map((right) => (left && right ? `${left} ${right}` : left + right)));
  }

  function paths(expression: Expression): string[] {
    switch (expression.kind) {
      case "words":
        return [expression.text];
      case "table":
        return entriesOf(expression, grammar.language)
          .filter((entry) => passes(entry, expression.filter))
          .map(({ form }) => form.text);
      case "call": {
        if (open.has(expression.graph)) return [];
        open.add(expression.graph);
        const called = paths((grammar.graphs.get(expression.graph) as Graph).body);
        open.delete(expression.graph);
        return called;
      }
      case "sequence":
        return expression.items.map(paths).reduce(joined, [""]);
      case "choice":
        return joined([""], expression.items.flatMap(paths));
      case "repeat": {
        const round = paths(expression.item);
        const least = Array.from({ length: expression.min }, () => round).reduce(joined, [""]);
        return expression.max > expression.min ? [...least, ...joined(least, round)] : least;
      }
      case "boundary":
        return [expression.boundary === "glued" ? GLUE : ""];
      case "context":
      case "output":
        return [""];
      default:
        return "item" in expression ? paths(expression.item) : [];
    }
  }

  const phrases = paths(root.body).map((path) => spelt(glued(path), grammar.language));
  return [...new Set(phrases)].filter(Boolean);
}

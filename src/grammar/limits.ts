import { type Language, wordsOf } from "../text/index.ts";
import { entriesOf, passes } from "./entries.ts";
import { GrammarError } from "./error.ts";
import { partsOf } from "./expressions.ts";
import { lengthsIn } from "./lengths.ts";
import { LONGEST_MATCH, LONGEST_REACH } from "./program.ts";
import { childrenOf, type Expression, type Graph } from "./syntax.ts";

const MOST_STATES = 20_000;

function statesOf(expression: Expression): number {
  // However long, a list of words is one look-up.
  const children = childrenOf(expression).filter(({ kind }) => expression.kind !== "choice" || kind !== "words");
  const inner = children.reduce((sum, child) => sum + statesOf(child), 1);
  if (expression.kind !== "repeat") return inner;
  return inner * (expression.max === Infinity ? expression.min + 1 : expression.max);
}

/**
 * Whether a repetition can go round without reading, and be the heavier for it: the search would prefer each round to
 * the one before, for ever.
 */
function gainsOnTheSpot(body: Expression, graphs: Map<string, Graph>): boolean {
  const byCall = new Map<string, number>();
  /** The weight of the heaviest path that reads nothing or, `inContext`, that reads anything. */
  function heaviest(expression: Expression, inContext: boolean): number {
    const inner = (): number[] => childrenOf(expression).map((child) => heaviest(child, inContext));
    const reading = inContext ? 0 : -Infinity;
    switch (expression.kind) {
      case "words":
        return wordsOf(expression.text).length > 0 ? reading : 0;
      case "mask":
      case "table":
      case "layer":
        return reading;
      case "output":
        return expression.weight;
      case "call": {
        const [key, called] = [`${expression.graph} ${inContext}`, graphs.get(expression.graph)];
        if (called && !byCall.has(key)) byCall.set(key, -Infinity).set(key, heaviest(called.body, inContext));
        return byCall.get(key) ?? -Infinity;
      }
      case "context":
        return expression.negated ? 0 : heaviest(expression.item, true);
      case "choice":
        return inner().reduce((most, weight) => Math.max(most, weight));
      case "repeat":
        return Math.max(inner()[0], expression.min === 0 ? 0 : -Infinity);
      default:
        return inner().reduce((sum, weight) => sum + weight, 0);
    }
  }
  return partsOf(body).some(
    (part) => part.kind === "repeat" && part.max === Infinity && heaviest(part.item, false) > 0,
  );
}

/** Throws where a user's graph could never match, would never end, or is too large to compile. Returns what it may miss. */
export function checkLimits({ name, body, at }: Graph, graphs: Map<string, Graph>, language: Language): string[] {
  if (statesOf(body) > MOST_STATES)
    throw new GrammarError(at, `with its repetitions written out, ${name} has over ${MOST_STATES} boxes`);
  if (gainsOnTheSpot(body, graphs))
    throw new GrammarError(at, `a repetition in ${name} gains weight without reading a word, and would never end`);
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

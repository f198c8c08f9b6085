import { GrammarError, type Position } from "../error.ts";
import { EMPTY, sequenceOf } from "../expressions.ts";
import type { Capture } from "../match.ts";
import type { Passage } from "../passage.ts";
import type { Expression } from "../syntax.ts";

/** `$name(` and `$name)` keep what is read between them, `$|name(` and `$|name)` what is output. */
export const VARIABLE_BRACKET = /^\$(\|?)(\w+)([()])$/;
const FEATURES = /^[a-z/]+:[\w+-]+( [a-z/]+:[\w+-]+)*$/;
const REFERENCE = /\$([^$]*)\$/g;

/** Unitex's outputs are ordered, where ours are sets. So each is an empty capture, which keeps its turn and its place. */
export function marker(label: string): Expression {
  return { kind: "group", role: "capture", label, item: EMPTY };
}

/** An output that is a list of features gives them, as one of our graphs would. */
export function outputExpression(written: string, at: Position): Expression {
  let weight = 0;
  const text = written.replace(REFERENCE, (reference, name: string) => {
    if (/^\w*$/.test(name)) return reference;
    if (!/^\{\d+\}$/.test(name))
      throw new GrammarError(at, `the output ${reference} tests a variable or reads its entry, which is not supported`);
    weight = Number(name.slice(1, -1));
    return "";
  });
  const features = FEATURES.test(text) ? text.split(" ") : [];
  return sequenceOf([
    weight !== 0 || features.length > 0 ? { kind: "output", features, weight } : EMPTY,
    text && features.length === 0 ? marker(`/${text}`) : EMPTY,
  ]);
}

/** What Unitex would write in the place of a match. */
export function unitexOutput(match: Capture, passage: Passage): string {
  const values = new Map<string, string>();
  const starts = new Map<string, number>();
  const filling = new Set<string>();
  let output = "";

  function play({ label, from, captures }: Capture): void {
    const [, ofOutput, name, bracket] = VARIABLE_BRACKET.exec(label) ?? [];
    if (label.startsWith("/")) {
      const text = label
        .slice(1)
        .replace(/\\(.)|\$(\w*)\$/g, (_, kept, variable) => kept ?? (variable ? (values.get(variable) ?? "") : "$"));
      if (filling.size === 0) output += text;
      for (const variable of filling) values.set(variable, values.get(variable) + text);
    } else if (ofOutput && bracket === "(") {
      filling.add(name);
      values.set(name, "");
    } else if (ofOutput) filling.delete(name);
    else if (bracket === "(") starts.set(name, from);
    else if (bracket) {
      const start = starts.get(name) ?? from;
      values.set(name, start < from ? passage.textOf({ from: start, to: from }) : "");
    }
    captures.forEach(play);
  }
  play(match);
  return output;
}

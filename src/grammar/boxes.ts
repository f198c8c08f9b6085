import { type Condition, childrenOf, type Expression } from "./syntax.ts";
import type { Box } from "./unitex/index.ts";

/** A graph as the papers draw it. The first box is its start, and the second its end. */
export interface DrawnBox {
  lines: { text: string; isCall: boolean }[];
  output: string;
  /** The bracket of a context, variable, scope or capture, which has no frame. */
  isBracket: boolean;
  next: number[];
}

const BOUNDARIES = { "sentence-start": "^", "sentence-end": "$", "line-start": "^^", glued: "_" };
const BRACKETS = { capture: ["", ":("], variable: ["$", "("], scope: ["", "/("] };

const conditionsText = (conditions: Condition[]): string =>
  conditions.map(({ name, negated }) => (negated ? `!${name}` : name)).join(" ");

/** How the grammar language writes an expression that fits on one line of a box; null for any other. */
export function lineOf(expression: Expression): string | null {
  switch (expression.kind) {
    case "words":
      return expression.text;
    case "mask":
      return `<${conditionsText(expression.conditions)}>`;
    case "table": {
      const { table, column, filter } = expression;
      return `@${table}${column ? `.${column}` : ""}${filter.length > 0 ? `[${conditionsText(filter)}]` : ""}`;
    }
    case "call":
      return expression.graph;
    case "layer":
      return `%${expression.layer}`;
    case "boundary":
      return BOUNDARIES[expression.boundary];
    default:
      return null;
  }
}

export function boxesOf(body: Expression): DrawnBox[] {
  const boxes: DrawnBox[] = [];

  function add(before: number[], box: Partial<DrawnBox> = {}): number[] {
    for (const previous of new Set(before)) boxes[previous].next.push(boxes.length);
    return [boxes.push({ lines: [], output: "", isBracket: false, next: [], ...box }) - 1];
  }
  const words = (items: Expression[], before: number[]): number[] =>
    add(before, { lines: items.map((item) => ({ text: lineOf(item) as string, isCall: item.kind === "call" })) });
  const bracket = (text: string, before: number[]): number[] =>
    add(before, { lines: [{ text, isCall: false }], isBracket: true });

  /** Draws an expression after some boxes, and returns those that it can end on. */
  function draw(expression: Expression, before: number[]): number[] {
    if (lineOf(expression) !== null) return words([expression], before);
    switch (expression.kind) {
      case "choice": {
        const fork = before.length > 1 ? add(before) : before;
        const simple = expression.items.filter((item) => lineOf(item) !== null);
        const stacked = simple.length > 0 ? words(simple, fork) : [];
        return [...stacked, ...expression.items.flatMap((item) => (simple.includes(item) ? [] : draw(item, fork)))];
      }
      case "repeat":
        return repeat(expression, before);
      case "output": {
        const { features, weight } = expression;
        const output = [...features, ...(weight ? [weight > 0 ? `+${weight}` : weight] : [])].join(" ");
        return add(before, { output });
      }
      case "context": {
        const sign = `(?${expression.side === "left" ? "<" : ""}${expression.negated ? "!" : "="}`;
        return bracket(")", draw(expression.item, bracket(sign, before)));
      }
      case "group":
        return bracket(")", draw(expression.item, bracket(BRACKETS[expression.role].join(expression.label), before)));
      default:
        return childrenOf(expression).reduce((ends, item) => draw(item, ends.length > 3 ? add(ends) : ends), before);
    }
  }

  function repeat({ item, min, max }: Extract<Expression, { kind: "repeat" }>, before: number[]): number[] {
    if (max > 1 && max < Infinity) return bracket(`){${min},${max}}`, draw(item, bracket("(", before)));
    const first = boxes.length;
    const ends = draw(item, max > 1 && lineOf(item) === null ? add(before) : before);
    if (max > 1) for (const end of ends) boxes[end].next.push(first);
    return min === 0 ? [...before, ...ends] : ends;
  }

  add([]);
  add([]);
  for (const end of new Set(draw(body, [0]))) boxes[end].next.push(1);
  return withOutputsBeneath(boxes);
}

/** An output goes beneath the box before it, where no other path runs through either. */
function withOutputsBeneath(boxes: DrawnBox[]): DrawnBox[] {
  for (const box of boxes) {
    const [only, ...others] = box.next;
    const after = boxes[only];
    if (box.lines.length === 0 || box.output || others.length > 0 || !after?.output || after.lines.length > 0) continue;
    if (boxes.some((other) => other !== box && other.next.includes(only))) continue;
    Object.assign(box, { output: after.output, next: after.next });
    after.next = [];
  }
  return boxes;
}

export function boxesOfGrf(boxes: Box[]): DrawnBox[] {
  return boxes.map(({ lines, output, next }) => ({
    lines: lines
      .filter((line) => line !== "" && (line !== "<E>" || lines.length > 1))
      .map((line) => ({ text: line.replace(/^:(?=.)/, ""), isCall: /^:./.test(line) })),
    output,
    isBracket: /^\$\S/.test(lines[0]),
    next,
  }));
}

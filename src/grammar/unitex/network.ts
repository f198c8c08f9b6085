import { choiceOf, EMPTY, NEVER, partsOf, sequenceOf } from "../expressions.ts";
import type { Expression } from "../syntax.ts";

export interface Arrow {
  from: number;
  to: number;
  label: Expression;
}

/** A label larger than this becomes a graph of its own before it is copied, so that sizes do not multiply. */
const LARGEST_COPIED = 30;

/** The expression of the ways from one node to another, by taking the other nodes out one at a time. */
export function waysBetween(
  start: number,
  end: number,
  arrows: Arrow[],
  asCall: (body: Expression) => Expression,
): Expression {
  const nodes = [...new Set([start, end, ...arrows.flatMap(({ from, to }) => [from, to])])];
  const outs = new Map(nodes.map((node) => [node, new Map<number, Expression>()]));
  const ins = new Map(nodes.map((node) => [node, new Set<number>()]));
  const outOf = (node: number): Map<number, Expression> => outs.get(node) as Map<number, Expression>;
  const into = (node: number): Set<number> => ins.get(node) as Set<number>;
  function link(from: number, to: number, label: Expression): void {
    const other = outOf(from).get(to);
    outOf(from).set(to, other ? choiceOf([other, label]) : label);
    into(to).add(from);
  }
  const shared = (label: Expression, copies: number): Expression =>
    copies > 1 && partsOf(label).length > LARGEST_COPIED ? asCall(label) : label;

  for (const { from, to, label } of arrows) link(from, to, label);
  const left = new Set(nodes.filter((node) => node !== start && node !== end));
  const costOf = (node: number): number => into(node).size * outOf(node).size;
  while (left.size > 0) {
    const node = [...left].reduce((a, b) => (costOf(b) < costOf(a) ? b : a));
    left.delete(node);
    const loop = outOf(node).get(node);
    outOf(node).delete(node);
    into(node).delete(node);
    const again: Expression = loop
      ? { kind: "repeat", item: shared(loop, costOf(node)), min: 0, max: Infinity }
      : EMPTY;
    const exits = [...outOf(node)].map(([to, label]) => ({ to, label: shared(label, into(node).size) }));
    for (const from of into(node)) {
      const entry = shared(outOf(from).get(node) as Expression, exits.length);
      outOf(from).delete(node);
      for (const { to, label } of exits) link(from, to, sequenceOf([entry, again, label]));
    }
    for (const { to } of exits) into(to).delete(node);
  }
  return outOf(start).get(end) ?? NEVER;
}

import { GrammarError, listIn, type Row } from "../grammar/index.ts";
import type { Language } from "../text/index.ts";
import { keyOfItem } from "./words.ts";

export interface Slot {
  kind: "A" | "N" | "P" | "X";
  /** The same number on both sides is the same part. */
  id: string;
  head: boolean;
  /** Each condition offers tags, one of which the part must have, or none of which it may. */
  conditions: { tags: string[]; negated: boolean }[];
}

export interface Literal {
  key: string;
  text: string;
}

export type Item = Slot | Literal;

export interface Pattern {
  /** As an alignment shows it: `A1 N2 → N2 A1`. */
  name: string;
  source: Item[];
  target: Item[];
  cost: number;
}

const ITEM = /([ANPX])(\d)(\*?)(?:\[([^\]]*)\])?(?!\S)|\S+/g;

export function isSlot(item: Item): item is Slot {
  return "kind" in item;
}

/** The rows that apply from one language into another. */
export function parsePatterns(rows: Row[], from: Language, to: Language): Pattern[] {
  return rows
    .filter(({ cells }) => !cells.into || cells.into === to)
    .map(({ cells, file, line }) => {
      const [source, target] = [from, to].map((language) => parseSide(cells[language] ?? ""));
      const cost = Number(cells.cost || 1);
      const problem = problemOf(source, target, cost);
      if (problem) throw new GrammarError({ file, line, column: 1 }, problem);
      return { name: `${nameOf(source)} → ${nameOf(target)}`, source, target, cost };
    });
}

function parseSide(side: string): Item[] {
  return [...side.matchAll(ITEM)].map(([text, kind, id, head, filter]) => {
    if (!kind) return { key: keyOfItem(text), text };
    const conditions = listIn(filter).map((tags) => ({
      tags: tags.replace(/^!/, "").split(","),
      negated: tags.startsWith("!"),
    }));
    return { kind: kind as Slot["kind"], id, head: head === "*", conditions };
  });
}

function problemOf(source: Item[], target: Item[], cost: number): string | null {
  const ids = (side: Item[]): string[] =>
    side
      .filter(isSlot)
      .map(({ id }) => id)
      .sort();
  if (ids(source).length < 2) return "a pattern needs two parts or more, such as A1 N2*";
  if (ids(source).join() !== ids(target).join()) return "both sides of a pattern must have the same numbered parts";
  if (![source, target].every((side) => side.some((item) => isSlot(item) && item.head && item.kind !== "A")))
    return "each side of a pattern needs its head noun marked with a star, as in N2*";
  return cost > 0 ? null : "a pattern's cost is a number above 0";
}

function nameOf(side: Item[]): string {
  return side.map((item) => (isSlot(item) ? item.kind + item.id : item.text)).join(" ");
}

import { loadLexicon } from "../lexicon/index.ts";
import { type Item, isSlot, type Pattern, type Slot } from "./patterns.ts";
import { agree, joinWords, type Piece, textOf } from "./piece.ts";
import type { Resources } from "./resources.ts";
import { articleFor, DEFINITE, INDEFINITE } from "./words.ts";

/** The pieces that fill a pattern's slots, by their number. */
export type Parts = Record<string, Piece>;

/** Whether a piece can be a part of a pattern, on both of its sides. */
export function fills(piece: Piece, slot: Slot, { target }: Pattern): boolean {
  const other = target.find((item) => isSlot(item) && item.id === slot.id) as Slot;
  if (piece.regendered && !slot.head) return false;
  return fits(piece, slot, piece.source.complemented) && fits(piece, other, piece.tail !== "");
}

function fits({ tags }: Piece, { kind, conditions }: Slot, complemented: boolean): boolean {
  if (tags[0] !== (kind === "A" ? "adjective" : "noun")) return false;
  if ((kind === "N" && complemented) || (kind === "X" && !tags.includes("name"))) return false;
  return conditions.every((condition) => condition.tags.some((tag) => tags.includes(tag)) !== condition.negated);
}

/** Lays the parts out as the target side of a pattern does; null where they do not agree in the source. */
export function combine(pattern: Pattern, parts: Parts, source: string, { to }: Resources): Piece | null {
  const slots = pattern.target.filter(isSlot);
  const heads = slots.filter(({ head }) => head).map(({ id }) => parts[id]);
  const [noun] = heads;
  const adjectives = slots.filter(({ kind }) => kind === "A").map(({ id }) => parts[id]);
  if (!adjectives.every((adjective) => agree(adjective.source, noun.source))) return null;
  if (heads.some(({ regendered }) => regendered !== noun.regendered)) return null;

  const wordsOf = (item: Item, next: Item | undefined): string => {
    if (!isSlot(item)) {
      const isArticle = item.key === DEFINITE || item.key === INDEFINITE;
      return isArticle && next && isSlot(next) ? articleOf(parts[next.id], item.key, to) : item.text;
    }
    const { head, tail, forms } = parts[item.id];
    if (item.kind === "A") return (forms.find((form) => agree(form, noun)) ?? forms[0]).text;
    return parts[item.id] === noun ? head : joinWords(head, tail);
  };
  const words = pattern.target.map((item, at) => wordsOf(item, pattern.target[at + 1]));
  // Adjectives that follow the noun, even coordinated, come before its complements.
  const lastAdjective = pattern.target.findLastIndex((item) => isSlot(item) && item.kind === "A");
  const cut = Math.max(lastAdjective, pattern.target.indexOf(slots.find(({ head }) => head) as Slot)) + 1;
  const laidOut = { head: joinWords(...words.slice(0, cut)), tail: joinWords(noun.tail, ...words.slice(cut)) };

  const target = textOf(laidOut, to);
  const inOrder = pattern.source.filter(isSlot).map(({ id }) => parts[id]);
  const alignments = inOrder.map((part) => {
    const at = pattern.target.findIndex((item) => isSlot(item) && parts[item.id] === part);
    return adjectives.includes(part) ? { ...part.alignment, target: words[at] } : part.alignment;
  });
  return {
    ...noun,
    ...laidOut,
    // An elided article may no longer fit the first word.
    article: isSlot(pattern.target[0]) && parts[pattern.target[0].id] === noun ? noun.article : null,
    tags: [...noun.tags.filter((tag) => tag !== "word"), ...(adjectives.some(isEarly) ? ["early"] : [])],
    source: {
      ...noun.source,
      complemented: !pattern.source.every(isSlot) || inOrder.some((part) => part.source.complemented),
    },
    doubts: loadLexicon(to).readings(target).length > 0 ? [] : [target],
    cost: inOrder.reduce((sum, { cost }) => sum + cost, pattern.cost),
    alignment: { source, target, rule: pattern.name, parts: alignments },
  };
}

function isEarly({ tags }: Piece): boolean {
  return tags.includes("early");
}

function articleOf({ article, tags, gender, number }: Piece, kind: string, language: Resources["to"]): string {
  if (tags.includes("name")) return article ?? "";
  if (article && kind === DEFINITE) return article;
  return articleFor(kind, [...tags, gender ?? "masculine", number ?? "singular"], language);
}

/** A noun with an adjective that stood within its words, by the patterns that join one to the other. */
export function withAdjective(noun: Piece, adjective: Piece, source: string, resources: Resources): Piece[] {
  const bare = { ...noun, source: { ...noun.source, complemented: false } };
  return resources.patterns.flatMap((pattern) => {
    const slots = pattern.source.filter(isSlot);
    const partOf = (slot: Slot): Piece => (slot.head ? bare : adjective);
    if (pattern.source.length !== 2 || !slots.every((slot) => fills(partOf(slot), slot, pattern))) return [];
    const piece = combine(pattern, Object.fromEntries(slots.map((slot) => [slot.id, partOf(slot)])), source, resources);
    return piece ? { ...piece, source: noun.source } : [];
  });
}

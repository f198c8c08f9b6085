import { type Form, spelt } from "../grammar/index.ts";
import type { Language } from "../text/index.ts";

/** How some words became others. */
export interface Alignment {
  source: string;
  target: string;
  /** `grammar`, `vocabulary`, `dictionary`, `name`, or a pattern such as `A1 N2 → N2 A1`. */
  rule: string;
  parts: Alignment[];
}

export type Inflection = Pick<Form, "gender" | "number">;

/** One translation of a stretch of the source. */
export interface Piece extends Inflection {
  /** The head noun with its adjectives, before elisions and contractions. */
  head: string;
  /** Its complements: one more adjective goes before them. */
  tail: string;
  /** For an adjective: all its forms, of which a noun picks one. */
  forms: Form[];
  /** The article that the vocabulary lists for it. */
  article: string | null;
  tags: string[];
  source: Inflection & { complemented: boolean };
  /** Its gender is the one asked for, not the source's, so it can only be the head of the whole. */
  regendered: boolean;
  /** The combinations of words in it that nothing in the target language has confirmed. */
  doubts: string[];
  cost: number;
  alignment: Alignment;
}

export const BLANK_PIECE = {
  tail: "",
  forms: [],
  article: null,
  gender: null,
  number: null,
  regendered: false,
  doubts: [],
} satisfies Partial<Piece>;

export function joinWords(...words: string[]): string {
  return words.filter(Boolean).join(" ");
}

export function textOf({ head, tail }: Pick<Piece, "head" | "tail">, language: Language): string {
  return spelt(joinWords(head, tail), language);
}

export function agree(a: Inflection, b: Inflection): boolean {
  return (!a.gender || !b.gender || a.gender === b.gender) && (!a.number || !b.number || a.number === b.number);
}

/** The cheapest few, each wording once. */
export function cheapest(pieces: Piece[], count: number): Piece[] {
  const seen = new Set<string>();
  return pieces
    .sort((a, b) => a.cost - b.cost)
    .filter(({ head, tail, tags, regendered, source }) => {
      const key = [head, tail, tags[0], tags[1], regendered, source.gender, source.number].join();
      return seen.size < count && !seen.has(key) && seen.add(key);
    });
}

import { type Lexicon, WORD_CLASSES } from "../lexicon/index.ts";
import { GrammarError, type Position } from "./error.ts";
import type { Condition } from "./syntax.ts";

const SHAPES = {
  word: /^[\p{L}\p{M}]+$/u,
  lower: /^\p{Ll}[\p{L}\p{M}]*$/u,
  capital: /^\p{Lu}[\p{L}\p{M}]*$/u,
  upper: /^\p{Lu}[\p{Lu}\p{M}]+$/u,
  initial: /^\p{Lu}\p{M}*$/u,
  number: /^\d+$/,
  punctuation: /^[^\p{L}\p{Nd}]/u,
};
const SHAPE_NAMES = Object.keys(SHAPES);
const SHAPE_PATTERNS = Object.values(SHAPES);
const CLASS_NAMES: readonly string[] = WORD_CLASSES;

export function shapeBit(name: keyof typeof SHAPES): number {
  return 1 << SHAPE_NAMES.indexOf(name);
}

/** Most words are told by one of these, which are quicker than the general patterns. */
const USUAL_SHAPES = [
  { pattern: /^[a-zà-öø-ÿ]+$/, shape: shapeBit("word") | shapeBit("lower") },
  { pattern: /^[A-Z][a-zà-öø-ÿ]+$/, shape: shapeBit("word") | shapeBit("capital") },
  { pattern: /^[A-Z]{2,}$/, shape: shapeBit("word") | shapeBit("capital") | shapeBit("upper") },
  { pattern: /^\d+$/, shape: shapeBit("number") },
];

export function shapeOf(word: string): number {
  for (const { pattern, shape } of USUAL_SHAPES) if (pattern.test(word)) return shape;
  let shape = 0;
  for (let bit = 0; bit < SHAPE_PATTERNS.length; bit++) if (SHAPE_PATTERNS[bit].test(word)) shape |= 1 << bit;
  return shape;
}

/** The bits that a word's shape and classes must have, among those tested, and what it must pass besides. */
export interface Mask {
  shapesTested: number;
  shapes: number;
  classesTested: number;
  classes: number;
  others: ((word: string, lexicon: Lexicon) => boolean)[];
}

export function checkMask(conditions: Condition[], at: Position): void {
  try {
    compileMask(conditions);
  } catch (error) {
    throw new GrammarError(at, (error as Error).message);
  }
}

export function compileMask(conditions: Condition[]): Mask {
  const mask: Mask = { shapesTested: 0, shapes: 0, classesTested: 0, classes: 0, others: [] };
  for (const { name, negated } of conditions) {
    if (SHAPE_NAMES.includes(name)) {
      mask.shapesTested |= 1 << SHAPE_NAMES.indexOf(name);
      if (!negated) mask.shapes |= 1 << SHAPE_NAMES.indexOf(name);
    } else if (CLASS_NAMES.includes(name)) {
      mask.classesTested |= 1 << CLASS_NAMES.indexOf(name);
      if (!negated) mask.classes |= 1 << CLASS_NAMES.indexOf(name);
    } else {
      const test = compileTest(name);
      mask.others.push((word, lexicon) => test(word, lexicon) !== negated);
    }
  }
  return mask;
}

export function fitsBits(mask: Mask, shape: number, classes: number): boolean {
  return (shape & mask.shapesTested) === mask.shapes && (classes & mask.classesTested) === mask.classes;
}

let last: { word: string; lexicon: Lexicon; lemmas: string[] } | undefined;

/** Every mask is asked of a new word in turn, so remembering one word spares all look-ups but the first. */
function lemmasOf(word: string, lexicon: Lexicon): string[] {
  if (last?.word !== word || last.lexicon !== lexicon) {
    last = { word, lexicon, lemmas: [] };
    for (const { lemma } of lexicon.readings(word.toLowerCase()))
      if (lemma !== last.lemmas.at(-1)) last.lemmas.push(lemma);
  }
  return last.lemmas;
}

function compileTest(name: string): Mask["others"][number] {
  if (name.startsWith("lemma=")) {
    const lemmas = new Set(name.slice("lemma=".length).split(","));
    const isWanted = (lemma: string): boolean => lemmas.has(lemma);
    return (word, lexicon) => lemmasOf(word, lexicon).some(isWanted);
  }
  if (name.startsWith("/")) {
    const pattern = new RegExp(name.slice(1, -1), "u");
    return (word) => pattern.test(word);
  }
  const offered = [...SHAPE_NAMES, ...CLASS_NAMES, "lemma=WORD", "/pattern/"].join(", ");
  throw new Error(`a mask cannot test "${name}"; it can test ${offered}`);
}

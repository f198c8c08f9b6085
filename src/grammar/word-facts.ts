import { type Lexicon, WORD_CLASSES } from "../lexicon/index.ts";
import { fold, type SentenceWords, tidy, WordTypes } from "../text/index.ts";
import { GrammarError, type Position } from "./error.ts";
import type { Spellings } from "./spellings.ts";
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
const LOWER = 1 << SHAPE_NAMES.indexOf("lower");
const INITIAL = 1 << SHAPE_NAMES.indexOf("initial");
const PUNCTUATION = 1 << SHAPE_NAMES.indexOf("punctuation");
const CLASS_NAMES: readonly string[] = WORD_CLASSES;
const KNOWN = 1 << CLASS_NAMES.indexOf("known");
const FUNCTION_WORD = 1 << CLASS_NAMES.indexOf("function-word");
const NO_SPELLING: number[] = [];

export type Mask = (facts: WordFacts, type: number) => boolean;

/** What a grammar needs to know of each word type, in arrays that grow as new words are met. */
export class WordFacts implements SentenceWords {
  readonly types = new WordTypes();
  readonly words: string[] = [];
  readonly folded: string[] = [];
  readonly shapes: number[] = [];
  readonly classes: number[] = [];
  /** The key of the spellings that the word answers to, or -1. */
  readonly keys: number[] = [];
  readonly spellings: number[][] = [];
  readonly lexicon: Lexicon;
  private readonly known: Spellings;
  private readonly abbreviations: Set<string>;

  constructor(lexicon: Lexicon, known: Spellings, abbreviations: Set<string>) {
    this.lexicon = lexicon;
    this.known = known;
    this.abbreviations = abbreviations;
  }

  /** Describes the types that have been interned since the last call. */
  catchUp(): void {
    for (let type = this.words.length; type < this.types.forms.length; type++) {
      const form = this.types.forms[type];
      const word = /^[a-zA-Z0-9]+$/.test(form) ? form : tidy(form);
      const folded = fold(word);
      let shape = 0;
      for (let bit = 0; bit < SHAPE_PATTERNS.length; bit++) if (SHAPE_PATTERNS[bit].test(word)) shape |= 1 << bit;
      const classes = shape & 1 ? this.lexicon.classesOf(word) : 0;
      const spellings = this.known.matching(word, folded, (classes & KNOWN) !== 0 && !(shape & PUNCTUATION));
      this.words.push(word);
      this.folded.push(folded);
      this.shapes.push(shape);
      this.classes.push(classes);
      this.spellings.push(spellings ?? NO_SPELLING);
      this.keys.push(spellings ? this.known.keys[spellings[0]] : -1);
    }
  }

  isLowerCase(type: number): boolean {
    return (this.shapes[type] & LOWER) !== 0;
  }

  isAbbreviation(type: number): boolean {
    return (this.shapes[type] & INITIAL) !== 0 || this.abbreviations.has(this.words[type]);
  }

  isFunctionWord(type: number): boolean {
    return (this.classes[type] & FUNCTION_WORD) !== 0;
  }
}

export function compileMask(conditions: Condition[], at: Position): Mask {
  const tests = conditions.map(({ name, negated }): Mask => {
    const test = compileCondition(name, at);
    return negated ? (facts, type) => !test(facts, type) : test;
  });
  return (facts, type) => tests.every((test) => test(facts, type));
}

function compileCondition(name: string, at: Position): Mask {
  const shape = SHAPE_NAMES.indexOf(name);
  if (shape >= 0) return (facts, type) => (facts.shapes[type] & (1 << shape)) !== 0;
  const wordClass = CLASS_NAMES.indexOf(name);
  if (wordClass >= 0) return (facts, type) => (facts.classes[type] & (1 << wordClass)) !== 0;
  if (name.startsWith("lemma=")) {
    const lemmas = name.slice("lemma=".length).split(",");
    return (facts, type) =>
      facts.lexicon.readings(facts.words[type].toLowerCase()).some(({ lemma }) => lemmas.includes(lemma));
  }
  if (name.startsWith("/")) {
    try {
      const pattern = new RegExp(name.slice(1, -1), "u");
      return (facts, type) => pattern.test(facts.words[type]);
    } catch (error) {
      throw new GrammarError(at, (error as Error).message);
    }
  }
  const offered = [...SHAPE_NAMES, ...CLASS_NAMES, "lemma=WORD", "/pattern/"].join(", ");
  throw new GrammarError(at, `a mask cannot test "${name}"; it can test ${offered}`);
}

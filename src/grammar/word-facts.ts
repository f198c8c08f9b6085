import { classMask, type Lexicon } from "../lexicon/index.ts";
import { fold, type SentenceWords, tidy, WordTypes } from "../text/index.ts";
import { fitsBits, type Mask, shapeBit, shapeOf } from "./masks.ts";
import type { Program } from "./program.ts";

const WORD = shapeBit("word");
const LOWER = shapeBit("lower");
const INITIAL = shapeBit("initial");
const KNOWN = classMask("known");
const FUNCTION_WORD = classMask("function-word");
const NO_SPELLING: number[] = [];

/** All that the graphs can tell of a word. Most words of a text share their kind with many others. */
export interface WordKind {
  shape: number;
  classes: number;
  spellings: number[];
  /** The key of those spellings, or -1. */
  key: number;
  /** Of the masks that test more than bits, those that it passes. */
  masks: Mask[];
}

/** What a grammar needs to know of each word type, in arrays that grow as new words are met. */
export class WordFacts implements SentenceWords {
  readonly types = new WordTypes();
  readonly words: string[] = [];
  readonly folded: string[] = [];
  readonly kindIds: number[] = [];
  readonly kinds: WordKind[] = [];
  private readonly kindsBySignature = new Map<string, number>();
  private readonly lexicon: Lexicon;
  private readonly program: Program;
  private readonly slowMasks: Mask[];
  private readonly abbreviations: Set<string>;

  constructor(lexicon: Lexicon, program: Program, abbreviations: Set<string>) {
    this.lexicon = lexicon;
    this.program = program;
    this.slowMasks = program.masks.filter(({ others }) => others.length > 0);
    this.abbreviations = abbreviations;
  }

  /** Describes the types that have been interned since the last call. */
  catchUp(): void {
    for (let type = this.words.length; type < this.types.forms.length; type++) {
      const form = this.types.forms[type];
      const isPlain = /^[a-zA-Z0-9]+$/.test(form);
      const word = isPlain ? form : tidy(form);
      const folded = isPlain ? word.toLowerCase() : fold(word);
      this.words.push(word);
      this.folded.push(folded);
      this.kindIds.push(this.kindOf(word, folded));
    }
  }

  isLowerCase(type: number): boolean {
    return (this.kinds[this.kindIds[type]].shape & LOWER) !== 0;
  }

  isAbbreviation(type: number): boolean {
    return (this.kinds[this.kindIds[type]].shape & INITIAL) !== 0 || this.abbreviations.has(this.words[type]);
  }

  isFunctionWord(type: number): boolean {
    return (this.kinds[this.kindIds[type]].classes & FUNCTION_WORD) !== 0;
  }

  private kindOf(word: string, folded: string): number {
    const shape = shapeOf(word);
    const classes = shape & WORD ? this.lexicon.classesOf(word) : 0;
    const spellings = this.program.spellings.matching(word, folded, (classes & KNOWN) !== 0) ?? NO_SPELLING;
    const masks: Mask[] = [];
    let signature = `${shape} ${classes} ${spellings}`;
    for (let index = 0; index < this.slowMasks.length; index++) {
      const mask = this.slowMasks[index];
      if (!fitsBits(mask, shape, classes) || !mask.others.every((test) => test(word, this.lexicon))) continue;
      masks.push(mask);
      signature += `/${index}`;
    }
    let id = this.kindsBySignature.get(signature);
    if (id === undefined) {
      id =
        this.kinds.push({ shape, classes, spellings, key: this.program.spellings.keys[spellings[0]] ?? -1, masks }) - 1;
      this.kindsBySignature.set(signature, id);
    }
    return id;
  }
}

export function passesMask(mask: Mask, kind: WordKind): boolean {
  return mask.others.length > 0 ? kind.masks.includes(mask) : fitsBits(mask, kind.shape, kind.classes);
}

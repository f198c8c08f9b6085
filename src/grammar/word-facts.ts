import { classMask, type Lexicon } from "../lexicon/index.ts";
import { doubled, fold, type SentenceWords, tidy, WordTypes } from "../text/index.ts";
import type { Machine } from "./machine.ts";
import { compileMask, fitsBits, type Mask, shapeBit, shapeOf } from "./masks.ts";
import { Rows } from "./rows.ts";
import { answersTo } from "./spellings.ts";

const WORD = shapeBit("word");
const LOWER = shapeBit("lower");
const INITIAL = shapeBit("initial");
const KNOWN = classMask("known");
const FUNCTION_WORD = classMask("function-word");
const NO_SPELLING: number[] = [];
const PLAIN = /^[a-zA-Z0-9]+$/;

/** What the sentence splitter asks. */
const IS_LOWER = 1;
const IS_INITIAL = 2;
const IS_FUNCTION_WORD = 4;

/** The words whose shapes and classes fit the same masks. */
interface Family {
  /** With the facts of the masks that test nothing more. */
  row: number;
  /** The masks whose further tests decide. */
  doubtful: number[];
  /** By the further facts of a word. */
  kinds: Map<string, number>;
}

/**
 * What a machine needs to know of each word type, in arrays that grow as new words are met. A word's shape and classes
 * give its family; the patterns, lemmas and lists that it answers to then give its kind, and a kind has its rows.
 */
export class WordFacts implements SentenceWords {
  readonly types = new WordTypes();
  readonly rows: Rows;
  readonly words: string[] = [];
  readonly folded: string[] = [];
  /** Words are of one kind when no box tells them apart. Most words of a text share theirs with many others. */
  kinds = new Int32Array(1024);
  /** The key of a type's spellings, or -1. */
  keys = new Int32Array(1024);
  private traits = new Int32Array(1024);
  private readonly spellings: number[][] = [];
  /** By shape and classes, and by masks. */
  private readonly families = new Map<number | string, Family>();
  private readonly byFolded = new Map<string, number[]>();
  private readonly masks: Mask[];
  private readonly lexicon: Lexicon;
  private readonly machine: Machine;
  private readonly abbreviations: Set<string>;

  constructor(lexicon: Lexicon, machine: Machine, abbreviations: Set<string>) {
    this.lexicon = lexicon;
    this.machine = machine;
    this.abbreviations = abbreviations;
    this.rows = new Rows(machine.circuit);
    this.masks = machine.masks.map(compileMask);
    machine.spellings.folded.forEach((folded, spelling) => {
      if (!this.byFolded.get(folded)?.push(spelling)) this.byFolded.set(folded, [spelling]);
    });
  }

  /** Describes the types that have been interned since the last call. */
  catchUp(): void {
    for (let type = this.words.length; type < this.types.forms.length; type++) this.describe(type);
  }

  answersTo(type: number, spelling: number): boolean {
    const spellings = this.spellings[type];
    for (let index = 0; index < spellings.length; index++) if (spellings[index] === spelling) return true;
    return false;
  }

  isLowerCase(type: number): boolean {
    return (this.traits[type] & IS_LOWER) !== 0;
  }

  isAbbreviation(type: number): boolean {
    return (this.traits[type] & IS_INITIAL) !== 0 || this.abbreviations.has(this.words[type]);
  }

  isFunctionWord(type: number): boolean {
    return (this.traits[type] & IS_FUNCTION_WORD) !== 0;
  }

  private describe(type: number): void {
    if (type === this.kinds.length)
      [this.kinds, this.keys, this.traits] = [this.kinds, this.keys, this.traits].map(doubled);
    const form = this.types.forms[type];
    const isPlain = PLAIN.test(form);
    const word = isPlain ? form : tidy(form);
    const folded = isPlain ? word.toLowerCase() : fold(word);
    const shape = shapeOf(word);
    const classes = shape & WORD ? this.lexicon.classesOf(word) : 0;
    const kin = this.byFolded.get(folded);
    const { words } = this.machine.spellings;
    const spellings = kin?.filter((id) => answersTo(word, words[id], (classes & KNOWN) !== 0)) ?? NO_SPELLING;
    this.words.push(word);
    this.folded.push(folded);
    this.spellings.push(spellings);
    this.keys[type] = kin && spellings.length > 0 ? kin[0] : -1;
    this.kinds[type] = this.kindOf(word, this.familyOf(shape, classes), spellings);
    this.traits[type] =
      (shape & LOWER ? IS_LOWER : 0) |
      (shape & INITIAL ? IS_INITIAL : 0) |
      (classes & FUNCTION_WORD ? IS_FUNCTION_WORD : 0);
  }

  private familyOf(shape: number, classes: number): Family {
    const key = classes * 256 + shape;
    let family = this.families.get(key);
    if (!family) {
      const facts: number[] = [];
      const doubtful: number[] = [];
      for (let index = 0; index < this.masks.length; index++) {
        if (!fitsBits(this.masks[index], shape, classes)) continue;
        if (this.masks[index].others.length > 0) doubtful.push(index);
        else facts.push(this.machine.circuit.ofMasks[index]);
      }
      const signature = `${facts} ${doubtful}`;
      family = this.families.get(signature) ?? {
        row: this.rows.richer(this.rows.blank, facts),
        doubtful,
        kinds: new Map(),
      };
      this.families.set(signature, family);
      this.families.set(key, family);
    }
    return family;
  }

  private kindOf(word: string, { row, doubtful, kinds }: Family, spellings: number[]): number {
    const { ofMasks, ofSpellings } = this.machine.circuit;
    const further: number[] = [];
    for (const mask of doubtful) if (this.passes(word, this.masks[mask])) further.push(ofMasks[mask]);
    for (const spelling of spellings) {
      for (let at = ofSpellings.starts[spelling]; at < ofSpellings.starts[spelling + 1]; at++)
        further.push(ofSpellings.items[at]);
    }
    const signature = String.fromCodePoint(...further);
    let kind = kinds.get(signature);
    if (kind === undefined) {
      kind = this.rows.addKind(row, further);
      kinds.set(signature, kind);
    }
    return kind;
  }

  private passes(word: string, { others }: Mask): boolean {
    for (let index = 0; index < others.length; index++) if (!others[index](word, this.lexicon)) return false;
    return true;
  }
}

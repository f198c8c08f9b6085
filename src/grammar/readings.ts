import { ALWAYS, type CircuitBuilder, NEVER, type Test, testOf } from "./circuit.ts";
import { verdictsOn } from "./entries.ts";
import { type Circuit, Fact, packed, Yield } from "./machine.ts";
import type { PhraseList } from "./phrases.ts";
import { type Lookup, Op, type Program, stateAt } from "./program.ts";

/** A guess at how often a text has a token: a mask may pass any. */
export const Frequency = { Rare: 0, Common: 1, Any: 2 } as const;
const COMMON = /^\P{Lu}{1,3}$/u;
const LONG_LIST = 10;

/** What a box reads. For `mayor | prime minister`: "mayor" is `whole`, "prime" an `opening`, "minister" `later`. */
interface Reading {
  whole: Test;
  opening: Test;
  later: Test;
  /** All that it reads holds such a token, and few other texts do. */
  telling: Test;
  /** Of the telling tokens; one of `Frequency`. */
  frequency: number;
}

/** The reading of a list under a filter. */
interface Filtered extends Reading {
  /** Its place in `lists`, or -1. */
  list: number;
  /** Where its verdicts start. */
  verdicts: number;
}

/** Turns the boxes that read into facts of single tokens, once for boxes that are alike. */
export class Readings {
  /** Those that a row's bits cannot settle, having outputs or phrases of several words. */
  readonly lists: PhraseList[] = [];
  readonly verdicts: Uint8Array[] = [];
  private verdictCount = 0;
  private readonly program: Program;
  private readonly circuit: CircuitBuilder;
  private readonly ofMasks: number[];
  private readonly ofLayers: number[];
  private readonly ofSpellings: number[][];
  private readonly wordFacts = new Map<number, number>();
  private readonly bySignature = new Map<string, Filtered>();
  private readonly byLookup = new Map<Lookup, Filtered>();

  constructor(program: Program, circuit: CircuitBuilder) {
    this.program = program;
    this.circuit = circuit;
    this.ofMasks = program.masks.map(() => circuit.newFact());
    this.ofLayers = program.layers.map(() => circuit.newFact());
    this.ofSpellings = program.spellings.words.map(() => []);
  }

  at(state: number): Reading {
    const { program } = this;
    const { op, argument } = stateAt(program, state);
    if (op === Op.Lookup) return this.filtered(program.lookups[argument]);
    if (op === Op.Layer) {
      const opening = testOf(this.ofLayers[argument]);
      return { whole: NEVER, opening, later: ALWAYS, telling: opening, frequency: Frequency.Rare };
    }
    const fact = op === Op.Mask ? this.ofMasks[argument] : this.wordFact(argument);
    const frequency = op === Op.Mask ? Frequency.Any : this.frequencyOf([argument]);
    return { whole: testOf(fact), opening: NEVER, later: NEVER, telling: testOf(fact), frequency };
  }

  /** The `LookupField`s of a look-up; null if reading one token with the right bit is all that it does. */
  fieldsOf(lookup: Lookup): number[] | null {
    const { list, whole, opening, later, verdicts } = this.filtered(lookup);
    if (list < 0) return null;
    const yields = lookup.inflected ? Yield.Inflection : lookup.list.entries ? Yield.Features : Yield.Nothing;
    return [list, this.circuit.bitOf(whole), this.circuit.bitOf(opening), this.circuit.bitOf(later), verdicts, yields];
  }

  facts(): Pick<Circuit, "ofMasks" | "ofSpellings" | "ofLayers"> {
    return {
      ofMasks: Int32Array.from(this.ofMasks),
      ofSpellings: packed(this.ofSpellings),
      ofLayers: Int32Array.from(this.ofLayers),
    };
  }

  private wordFact(spelling: number): number {
    if (!this.wordFacts.has(spelling)) {
      const fact = this.circuit.newFact();
      this.wordFacts.set(spelling, fact);
      this.ofSpellings[spelling].push(fact);
    }
    return this.wordFacts.get(spelling) as number;
  }

  private filtered(lookup: Lookup): Filtered {
    let filtered = this.byLookup.get(lookup);
    if (filtered) return filtered;
    const { list, filter } = lookup;
    const signature = JSON.stringify(list.entries ? [this.numberOf(list), filter] : list.phrases);
    filtered = this.bySignature.get(signature) ?? this.describe(lookup);
    this.bySignature.set(signature, filtered);
    this.byLookup.set(lookup, filtered);
    return filtered;
  }

  private numberOf(list: PhraseList): number {
    const number = this.lists.indexOf(list);
    return number < 0 ? this.lists.push(list) - 1 : number;
  }

  private describe({ list, filter }: Lookup): Filtered {
    const verdicts = list.entries ? verdictsOn(list.entries, filter) : new Uint8Array(list.phrases.length).fill(1);
    const passing = list.phrases.filter((phrase, place) => verdicts[place] && phrase.length > 0);
    const longer = passing.filter(({ length }) => length > 1);
    const words = new Set(passing.filter(({ length }) => length === 1).map(([word]) => word));
    const whole = this.testFor([...words]);
    const telling = longer
      .filter((phrase) => !phrase.some((word) => words.has(word)))
      .map((phrase) => this.longestIn(phrase));
    this.verdicts.push(verdicts);
    this.verdictCount += verdicts.length;
    return {
      list: list.entries || longer.length > 0 ? this.numberOf(list) : -1,
      verdicts: this.verdictCount - verdicts.length,
      whole,
      telling: whole | this.testFor(telling),
      opening: this.testFor(longer.map(([word]) => word)),
      later: this.laterTest(longer, list),
      frequency: this.frequencyOf([...words, ...telling]),
    };
  }

  /** Short words and punctuation are the common ones, in any language; in a long list, they are mostly acronyms. */
  private frequencyOf(spellings: number[]): number {
    const { words } = this.program.spellings;
    const common = spellings.filter((spelling) => COMMON.test(words[spelling]));
    return common.length * LONG_LIST > spellings.length ? Frequency.Common : Frequency.Rare;
  }

  private longestIn(phrase: number[]): number {
    const { words } = this.program.spellings;
    return phrase.reduce((best, word) => (words[word].length > words[best].length ? word : best));
  }

  /** Tables share one fact, or nearly every word of theirs would be of a kind of its own. */
  private laterTest(phrases: number[][], { entries }: PhraseList): Test {
    const later = phrases.flatMap((words) => words.slice(1));
    if (!entries || later.length === 0) return this.testFor(later);
    for (const spelling of later)
      if (!this.ofSpellings[spelling].includes(Fact.Later)) this.ofSpellings[spelling].push(Fact.Later);
    return testOf(Fact.Later);
  }

  private testFor(spellings: number[]): Test {
    if (spellings.length === 0) return NEVER;
    const fact = this.circuit.newFact();
    for (const spelling of new Set(spellings)) this.ofSpellings[spelling].push(fact);
    return testOf(fact);
  }
}

import { wordsOf } from "../text/index.ts";
import { type Entry, inflectionOf } from "./entries.ts";
import { LookupField, type Machine, type Phrases, packed } from "./machine.ts";
import type { Spellings } from "./spellings.ts";

/** The forms of a table's column, or the words that a choice writes out. */
export interface PhraseList {
  /** The spellings of each phrase's words. */
  phrases: number[][];
  /** Null for words written out in a graph. */
  entries: Entry[] | null;
  /** In tokens. */
  longest: number;
}

export function listOf(texts: string[], entries: Entry[] | null, known: Spellings): PhraseList {
  const phrases = texts.map((text) => wordsOf(text).map((word) => known.add(word)));
  return { phrases, entries, longest: phrases.reduce((most, { length }) => Math.max(most, length), 0) };
}

/** Sorts the phrases of all lists together. `outputOf` numbers a list of outputs. */
export function indexPhrases(lists: PhraseList[], keys: number[], outputOf: (outputs: string[]) => number): Phrases {
  const all = lists
    .flatMap(({ phrases, entries }, list) =>
      phrases.map((spellings, place) => ({
        list,
        place,
        spellings,
        entry: entries?.[place],
        first: keys[spellings[0]],
        second: spellings.length > 1 ? keys[spellings[1]] : -1,
      })),
    )
    .filter(({ spellings }) => spellings.length > 0)
    .sort((a, b) => a.first - b.first || a.second - b.second || a.spellings.length - b.spellings.length);
  const firsts = new Int32Array(keys.length + 1);
  for (const { first } of all) firsts[first + 1]++;
  for (let key = 0; key < keys.length; key++) firsts[key + 1] += firsts[key];
  const column = (cell: (phrase: (typeof all)[number]) => number): Int32Array => new Int32Array(all.map(cell));
  return {
    firsts,
    seconds: column(({ second }) => second),
    spellings: packed(all.map(({ spellings }) => spellings)),
    lists: column(({ list }) => list),
    places: column(({ place }) => place),
    features: column(({ entry }) => (entry ? outputOf(entry.features) : 0)),
    inflections: column(({ entry }) => (entry ? outputOf(inflectionOf(entry.form)) : 0)),
  };
}

/** Whether a phrase is in the list of a look-up, and passes its filter. */
export function isOffered({ code, phrases, verdicts }: Machine, lookup: number, phrase: number): boolean {
  return (
    phrases.lists[phrase] === code[lookup + LookupField.List] &&
    verdicts[code[lookup + LookupField.Verdicts] + phrases.places[phrase]] === 1
  );
}

/** The first phrase that begins with words of these keys, if there is any; `second` is -1 for one of a single word. */
export function firstPhrase({ firsts, seconds }: Phrases, first: number, second: number): number {
  let low = firsts[first];
  for (let high = firsts[first + 1]; low < high; ) {
    const middle = (low + high) >> 1;
    if (seconds[middle] < second) low = middle + 1;
    else high = middle;
  }
  return low;
}

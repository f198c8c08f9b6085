import { tidy } from "../text/index.ts";
import { sharedPrefixLength } from "./automaton.ts";

export interface Reading {
  lemma: string;
  partOfSpeech: string;
  /** Such as `["feminine", "plural"]` or `["past", "third-person", "plural"]`. */
  inflection: string[];
}

export type PackedReading = [cut: number, ending: string, partOfSpeech: string, ...inflection: string[]];

/** The spelling under which a word is stored: lower case, with its accents, and its ligatures written out. */
export function wordKey(word: string): string {
  return tidy(word).toLowerCase().replaceAll("œ", "oe").replaceAll("æ", "ae");
}

/**
 * Writes each lemma as an edit of the form ("cut five letters, add -eur"). Words that inflect alike then have the
 * same text, and so share their endings in the automaton.
 */
export function packReadings(key: string, readings: readonly Reading[]): string {
  const packed = readings.map(({ lemma, partOfSpeech, inflection }) => {
    const kept = sharedPrefixLength(key, lemma);
    return JSON.stringify([key.length - kept, lemma.slice(kept), partOfSpeech, ...inflection] satisfies PackedReading);
  });
  return `[${[...new Set(packed)]}]`;
}

export function unpackReadings(key: string, packed: PackedReading[]): Reading[] {
  return packed.map(([cut, ending, partOfSpeech, ...inflection]) => ({
    lemma: key.slice(0, key.length - cut) + ending,
    partOfSpeech,
    inflection,
  }));
}

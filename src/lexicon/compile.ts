import { buildAutomaton } from "./automaton.ts";
import { writeTables } from "./format.ts";
import { packReadings, type Reading } from "./reading.ts";

export interface WordEntry {
  classes: number;
  readings: Reading[];
}

export interface LexiconSource {
  /** Ordinary words, simple and compound, under their `wordKey`. */
  words: ReadonlyMap<string, WordEntry>;
  /** The class masks of first names and towns, under their `fold`, or their `wordKey` where accents matter. */
  names: ReadonlyMap<string, number>;
}

/** The bytes of a lexicon file. */
export function compileLexicon({ words, names }: LexiconSource): Uint8Array {
  const entryClasses = [0];
  const texts = ["[]"];
  const entryBySignature = new Map<string, number>();
  const entryByWord = new Map<string, number>();
  for (const [key, { classes, readings }] of words) {
    const text = packReadings(key, readings);
    const signature = classes + text;
    let entry = entryBySignature.get(signature);
    if (entry === undefined) {
      entry = texts.push(text) - 1;
      entryClasses.push(classes);
      entryBySignature.set(signature, entry);
    }
    entryByWord.set(key, entry);
  }

  const entryOffsets = new Uint32Array(texts.length + 1);
  for (const [entry, text] of texts.entries()) entryOffsets[entry + 1] = entryOffsets[entry] + Buffer.byteLength(text);
  return writeTables({
    words: buildAutomaton(entryByWord),
    names: buildAutomaton(names),
    entryClasses: Uint32Array.from(entryClasses),
    entryOffsets,
    entryText: Buffer.from(texts.join("")),
  });
}

import { fold } from "../text/index.ts";
import { follow, lookUp, startState } from "./automaton.ts";
import { classMask } from "./classes.ts";
import { type Correction, nearestWords } from "./corrections.ts";
import { type LexiconTables, readTables } from "./format.ts";
import { type PackedReading, type Reading, unpackReadings, wordKey } from "./reading.ts";

export interface Lexicon {
  /** The mask of the word's `WORD_CLASSES`, over all its readings and as a name; 0 if it has none. */
  classesOf(word: string): number;
  /** The lemma, part of speech and inflection of each reading of a simple or compound word. */
  readings(form: string): Reading[];
  /** The nearest ordinary words within two edits, in lower case, likeliest first. A right word is its own correction. */
  corrections(word: string): Correction[];
}

const COMMON = classMask("common");
/** Latin-1 letters but the ligature æ: such a word needs only lower case to become its key. */
const SIMPLE_WORD = /^[A-Za-z0-9À-ÅÇ-åç-ÿ'.-]*$/;
const PLAIN_WORD = /^[a-zç-öù-ÿàâ]+$/;
const LONGEST_CORRECTED = 100;
const UTF8 = new TextDecoder();

/** The plain letter under each accented letter of Latin-1 and Latin Extended-A. */
const BASE_LETTERS = Uint16Array.from({ length: 0x180 }, (_, code) =>
  String.fromCharCode(code).normalize("NFD").charCodeAt(0),
);

/** Opens the bytes that `compileLexicon` wrote. */
export function openLexicon(bytes: Uint8Array): Lexicon {
  const tables = readTables(bytes);
  return {
    classesOf: (word) => classesOf(tables, word),
    readings: (form) => readings(tables, form),
    corrections: (word) => corrections(tables, word),
  };
}

/** Capitals are often printed without their accents: this counts the leading letters that may have lost one. */
function capitalsOf(word: string, key: string): number {
  const initial = word.charCodeAt(0);
  if (initial === key.charCodeAt(0)) return 0;
  return word === word.toUpperCase() ? key.length : 1;
}

function classesOf(tables: LexiconTables, word: string): number {
  const simple = SIMPLE_WORD.test(word);
  const key = simple ? word.toLowerCase() : wordKey(word);
  const bare = simple ? withoutAccents(key) : fold(key);
  const nameClasses = lookUp(tables.names, key) || (bare === key ? 0 : lookUp(tables.names, bare));
  return nameClasses | classesFrom(tables, startState(tables.words), key, 0, capitalsOf(word, key));
}

/** What `fold` does to a simple word in lower case, without the cost of Unicode normalisation. */
function withoutAccents(key: string): string {
  let plain = key;
  for (let index = 0; index < key.length; index++) {
    const letter = key.charCodeAt(index);
    if (letter < 0x80) continue;
    plain = plain.slice(0, index) + String.fromCharCode(BASE_LETTERS[letter]) + key.slice(index + 1);
  }
  return plain;
}

/** Reads `key` on from `start`; each of its first `capitals` letters also follows the edges of its accented forms. */
function classesFrom(tables: LexiconTables, from: number, key: string, start: number, capitals: number): number {
  const { words } = tables;
  let classes = 0;
  let state = from;
  for (let index = start; index < key.length; index++) {
    const letter = key.charCodeAt(index);
    if (index < capitals) {
      for (let edge = words.firstEdge[state + 1] - 1; edge >= words.firstEdge[state]; edge--) {
        const label = words.labels[edge];
        if (label < 0x80) break;
        if (BASE_LETTERS[label] === letter)
          classes |= classesFrom(tables, words.targets[edge], key, index + 1, capitals);
      }
    }
    state = follow(words, state, letter);
    if (state < 0) return classes;
  }
  return classes | tables.entryClasses[words.values[state]];
}

function readings(tables: LexiconTables, form: string): Reading[] {
  const { words } = tables;
  const key = PLAIN_WORD.test(form) ? form : wordKey(form);
  const capitals = capitalsOf(form.trim(), key);
  if (capitals === 0) return unpackReadings(key, packedOf(tables, lookUp(words, key)));
  let paths = [{ spelling: "", state: startState(words) }];
  for (let index = 0; index < key.length && paths.length > 0; index++) {
    const letter = key.charCodeAt(index);
    const longer: typeof paths = [];
    for (const { spelling, state } of paths) {
      for (let edge = words.firstEdge[state]; edge < words.firstEdge[state + 1]; edge++) {
        const label = words.labels[edge];
        if (label === letter || (index < capitals && BASE_LETTERS[label] === letter)) {
          longer.push({ spelling: spelling + String.fromCharCode(label), state: words.targets[edge] });
        }
      }
    }
    paths = longer;
  }
  return paths.flatMap(({ spelling, state }) => unpackReadings(spelling, packedOf(tables, words.values[state])));
}

const parsedEntries = new WeakMap<LexiconTables, PackedReading[][]>();

function packedOf(tables: LexiconTables, entry: number): PackedReading[] {
  const { entryText, entryOffsets } = tables;
  if (!parsedEntries.has(tables)) parsedEntries.set(tables, new Array(entryOffsets.length));
  const parsed = parsedEntries.get(tables) as PackedReading[][];
  parsed[entry] ??= JSON.parse(UTF8.decode(entryText.subarray(entryOffsets[entry], entryOffsets[entry + 1])));
  return parsed[entry];
}

function corrections({ words, entryClasses }: LexiconTables, word: string): Correction[] {
  if (word.length > LONGEST_CORRECTED) return [];
  const key = wordKey(word);
  if (key === "") return [];
  const folded = fold(key);
  function rank({ text }: Correction): number {
    return (fold(text) === folded ? 0 : 2) + (entryClasses[lookUp(words, text)] & COMMON ? 0 : 1);
  }
  return nearestWords(words, key).sort((a, b) => rank(a) - rank(b) || (a.text < b.text ? -1 : 1));
}

import { fold } from "../text/index.ts";

/** For comparing capitals letter by letter: a ligature counts for the two letters that it may be written as. */
const unaccented = (word: string): string =>
  word.normalize("NFD").replace(/\p{M}/gu, "").replace(/œ|æ/g, "xx").replace(/Œ|Æ/g, "XX");
const isCapital = (character: string): boolean => character !== character.toLowerCase();

/** The words that a grammar spells out, numbered. Spellings that differ only in case or accents share a key. */
export class Spellings {
  readonly words: string[];
  readonly folded: string[];
  readonly keys: number[];
  private readonly ids: Map<string, number>;
  private readonly keysByFolded: Map<string, number>;

  /** Starts with those of `earlier`, under the same numbers. */
  constructor(earlier?: Spellings) {
    this.words = earlier?.words.slice() ?? [];
    this.folded = earlier?.folded.slice() ?? [];
    this.keys = earlier?.keys.slice() ?? [];
    this.ids = new Map(earlier?.ids);
    this.keysByFolded = new Map(earlier?.keysByFolded);
  }

  add(word: string): number {
    let id = this.ids.get(word);
    if (id === undefined) {
      id = this.words.push(word) - 1;
      this.ids.set(word, id);
      const folded = fold(word);
      if (!this.keysByFolded.has(folded)) this.keysByFolded.set(folded, id);
      this.folded.push(folded);
      this.keys.push(this.keysByFolded.get(folded) as number);
    }
    return id;
  }
}

/** For a word of the text and a spelling that fold alike. `known` says that it is a word of the language as it stands. */
export function answersTo(word: string, spelling: string, known: boolean): boolean {
  if (word === spelling) return true;
  const lowerSpelling = spelling.toLowerCase();
  if (lowerSpelling !== spelling) {
    const [wanted, given] = [unaccented(spelling), unaccented(word)];
    for (let at = 0; at < wanted.length; at++) if (isCapital(wanted[at]) && !isCapital(given[at] ?? "")) return false;
  }
  // Accents are forgiven unless they make another word ("cure", "curé"); capitals often go without them.
  const lower = word.toLowerCase();
  if (!known || lower === lowerSpelling || lower.length !== lowerSpelling.length) return true;
  return [...word].every(
    (character, at) => lower[at] === lowerSpelling[at] || (isCapital(character) && character <= "Z"),
  );
}

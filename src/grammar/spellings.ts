import { fold } from "../text/index.ts";

const unaccented = (word: string): string =>
  word.normalize("NFD").replace(/\p{M}/gu, "").replace(/œ|æ/g, "xx").replace(/Œ|Æ/g, "XX");
const isCapital = (character: string): boolean => character !== character.toLowerCase();

/** The words that a grammar spells out, numbered. Spellings that differ only in case or accents share a key. */
export class Spellings {
  readonly words: string[];
  readonly keys: number[];
  private readonly ids: Map<string, number>;
  private readonly byFolded: Map<string, number[]>;

  /** Starts with those of `earlier`, under the same numbers. */
  constructor(earlier?: Spellings) {
    this.words = earlier?.words.slice() ?? [];
    this.keys = earlier?.keys.slice() ?? [];
    this.ids = new Map(earlier?.ids);
    this.byFolded = new Map(earlier?.byFolded);
  }

  add(word: string): number {
    let id = this.ids.get(word);
    if (id === undefined) {
      id = this.words.push(word) - 1;
      this.ids.set(word, id);
      const folded = fold(word);
      const kin = this.byFolded.get(folded);
      this.byFolded.set(folded, kin ? [...kin, id] : [id]);
      this.keys.push(kin ? kin[0] : id);
    }
    return id;
  }

  /** The spellings that a word of the text answers to. `known` says that it is a word of the language as it stands. */
  matching(word: string, folded: string, known: boolean): number[] | undefined {
    const found = this.byFolded.get(folded)?.filter((id) => answersTo(word, this.words[id], known));
    return found?.length ? found : undefined;
  }
}

function answersTo(word: string, spelling: string, known: boolean): boolean {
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

import type { Form } from "../grammar/index.ts";
import { combine, fills, type Parts } from "./combine.ts";
import { dictionaryPieces, namePieces } from "./leaves.ts";
import { isSlot, type Pattern } from "./patterns.ts";
import { cheapest, type Piece } from "./piece.ts";
import type { Resources } from "./resources.ts";
import { DEFINITE, isArticle, splitWords, type Word } from "./words.ts";

export interface ChartOptions {
  /** The gender asked for the head. */
  gender?: Form["gender"];
  /** How many translations of each stretch are kept. */
  beam?: number;
  /** Translations of a stretch that come from elsewhere. */
  morePieces?(text: string): Piece[];
  /** Rules translations out early. */
  admits?(piece: Piece): boolean;
}

/** The work grows with the cube of the length, and no title or term is longer. */
const MOST_WORDS = 20;

/**
 * Recursive alignment: a stretch is translated by the dictionary, or by a pattern whose parts are translated in turn.
 * Each stretch is worked out once. The cheapest come first; there are none where some word or construction is unknown.
 */
export function transfer(text: string, resources: Resources, options: ChartOptions = {}): Piece[] {
  const { gender = null, beam = 10, morePieces, admits } = options;
  const words = splitWords(text, resources.from);
  if (words.length === 0 || words.length > MOST_WORDS) return [];
  const chart = new Map<number, Piece[]>();

  function piecesOf(from: number, to: number): Piece[] {
    const key = from * (MOST_WORDS + 1) + to;
    let pieces = chart.get(key);
    if (pieces) return pieces;
    const stretch = words.slice(from, to);
    const source = text.slice(words[from].start, words[to - 1].end);
    pieces = [];
    if (!startsWithinWord(words, from)) {
      pieces.push(...dictionaryPieces(stretch, source, resources, gender), ...namePieces(stretch, source, resources));
      if (morePieces && !isArticle(words[from])) pieces.push(...morePieces(source));
    }
    for (const pattern of to - from > 1 ? resources.patterns : []) {
      for (const parts of fillings(pattern, 0, from, to, {})) {
        const piece = combine(pattern, parts, source, resources);
        if (piece) pieces.push(piece);
      }
    }
    pieces = cheapest(admits ? pieces.filter(admits) : pieces, beam);
    chart.set(key, pieces);
    return pieces;
  }

  function* fillings(pattern: Pattern, index: number, at: number, end: number, parts: Parts): Generator<Parts> {
    const item = pattern.source[index];
    if (!item || at === end) {
      if (!item && at === end) yield parts;
    } else if (!isSlot(item)) {
      if (words[at].key === item.key) yield* fillings(pattern, index + 1, at + 1, end, parts);
      else if (item.key === DEFINITE) yield* fillings(pattern, index + 1, at, end, parts);
    } else {
      const next = pattern.source[index + 1];
      for (let to = next ? at + 1 : end; to <= (next ? end - 1 : end); to++) {
        if (next && !isSlot(next) && next.key !== DEFINITE && words[to].key !== next.key) continue;
        const fitting = piecesOf(at, to).filter((piece) => fills(piece, item, pattern));
        for (const piece of fitting.slice(0, Math.ceil(beam / 3)))
          yield* fillings(pattern, index + 1, to, end, { ...parts, [item.id]: piece });
      }
    }
  }

  const whole = piecesOf(0, words.length);
  return whole.length === 0 && words.length > 1 && isArticle(words[0]) ? piecesOf(1, words.length) : whole;
}

/** The article of "du" is no place to start from. */
function startsWithinWord(words: Word[], at: number): boolean {
  return at > 0 && words[at - 1].start === words[at].start;
}

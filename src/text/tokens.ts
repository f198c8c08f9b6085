import { integers } from "./integers.ts";
import type { WordTypes } from "./word-types.ts";

/** No space stands before the token. */
export const GLUED = 1;
export const LINE_START = 2;
/** An empty line or an indentation stands before the token. */
export const PARAGRAPH_START = 4;
export const SENTENCE_START = 8;

/** A token is a run of letters and digits, or any other single character but a space. */
export interface Tokens {
  text: string;
  count: number;
  starts: Int32Array;
  ends: Int32Array;
  types: Int32Array;
  /** One more than `count`: the end of the text counts as the start of a sentence. */
  flags: Int32Array;
}

/** Kinds of character. Those up to INVISIBLE go on with a word. */
const LETTER = 1;
const CAPITAL = 2;
/** Soft hyphens and joiners are nothing outside a word. */
const INVISIBLE = 3;
const SPACE = 4;
const NEWLINE = 5;
const SYMBOL = 6;

/** Scraped pages glue a heading to the text ("jamaisIvo Renk"); "iPhone" and "eBay" are too short to be that. */
const GLUED_HEADING = /^\p{Ll}{4,}\p{Lu}\p{Ll}$/u;

const LONGEST_WORD = 40;

const kinds = new Uint8Array(0x10000);

function classify(code: number): number {
  const character = String.fromCharCode(code);
  let kind = SYMBOL;
  if (/[\n\r\f\v\u0085\u2028\u2029]/.test(character)) kind = NEWLINE;
  else if (/[\u00ad\u200b-\u200d\u2060\ufeff]/.test(character)) kind = INVISIBLE;
  else if (/[\s\p{Cc}]/u.test(character)) kind = SPACE;
  else if (/\p{Lu}/u.test(character)) kind = CAPITAL;
  else if (/[\p{L}\p{M}\p{Nd}]/u.test(character) && character !== "ʼ") kind = LETTER;
  kinds[code] = kind;
  return kind;
}

const scratchOf = (size: number): Int32Array[] => Array.from({ length: 4 }, () => new Int32Array(size));
let scratch = scratchOf(0);

export function tokenize(text: string, wordTypes: WordTypes): Tokens {
  const length = text.length;
  if (scratch[0].length <= length) scratch = scratchOf(length * 2 + 1);
  const [starts, ends, types, flags] = scratch;
  let count = 0;
  let before = LINE_START | PARAGRAPH_START;
  let at = 0;
  while (at < length) {
    const start = at;
    let code = text.charCodeAt(at++);
    let kind = kinds[code] || classify(code);
    if (kind === SPACE) {
      before = before & LINE_START && startsIndentation(text, start) ? before | PARAGRAPH_START : before & ~GLUED;
    } else if (kind === NEWLINE) {
      if (code === 13 && text.charCodeAt(at) === 10) at++;
      before = before & LINE_START ? LINE_START | PARAGRAPH_START : LINE_START;
    } else if (kind !== INVISIBLE) {
      let hash = code;
      let after = GLUED;
      if (kind <= CAPITAL) {
        const opening = kind;
        for (; at < length; at++) {
          code = text.charCodeAt(at);
          kind = kinds[code] || classify(code);
          if (kind > INVISIBLE) break;
          if (
            kind === CAPITAL &&
            opening === LETTER &&
            at - start < LONGEST_WORD &&
            GLUED_HEADING.test(text.slice(start, at + 2))
          ) {
            after = LINE_START | PARAGRAPH_START;
            break;
          }
          hash = (Math.imul(hash, 31) + code) | 0;
        }
      } else if (code >= 0xd800 && code < 0xdc00 && (text.charCodeAt(at) & 0xfc00) === 0xdc00) at++;
      starts[count] = start;
      ends[count] = at;
      types[count] = wordTypes.intern(text, start, at, Math.imul(hash, 0x9e3779b1) >> 1);
      flags[count++] = before;
      before = after;
    }
  }
  flags[count] = LINE_START | PARAGRAPH_START | SENTENCE_START;
  return {
    text,
    count,
    starts: copy(starts, count),
    ends: copy(ends, count),
    types: copy(types, count),
    flags: copy(flags, count + 1),
  };
}

function copy(source: Int32Array, length: number): Int32Array {
  const kept = integers(length);
  for (let at = 0; at < length; at++) kept[at] = source[at];
  return kept;
}

/** One space at the start of a line is often left over from wrapping; a tab or two spaces are meant. */
function startsIndentation(text: string, at: number): boolean {
  return text.charCodeAt(at) === 9 || text.charCodeAt(at + 1) === 32;
}

/** The text of the tokens from `from` up to, but not including, `to`. */
export function textOf(tokens: Tokens, from: number, to: number): string {
  return tokens.text.slice(tokens.starts[from], tokens.ends[to - 1]);
}

/** The same split as `tokenize`, as strings, for the short phrases of grammars and tables. */
export function wordsOf(phrase: string): string[] {
  return phrase.match(/[\p{L}\p{M}\p{Nd}]+|\S/gu) ?? [];
}

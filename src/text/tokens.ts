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

/** Where a text is tokenized before its tokens are counted. */
function scratchOf(size: number): { codes: Uint16Array; asBuffer: Buffer; columns: Int32Array[] } {
  const codes = new Uint16Array(size);
  return { codes, asBuffer: Buffer.from(codes.buffer), columns: Array.from({ length: 4 }, () => new Int32Array(size)) };
}

const usualScratch = scratchOf(1 << 16);

export function tokenize(text: string, wordTypes: WordTypes): Tokens {
  const length = text.length;
  const { codes, asBuffer, columns } = length < usualScratch.codes.length ? usualScratch : scratchOf(length + 1);
  const [starts, ends, types, flags] = columns;
  // A typed array is read faster than a string, and a space after the end stops the last word.
  asBuffer.write(text, "utf16le");
  codes[length] = 32;
  let count = 0;
  // The flags that the next token will get.
  let before = LINE_START | PARAGRAPH_START;
  let at = 0;
  while (at < length) {
    const start = at;
    let code = codes[at++];
    let kind = kinds[code] || classify(code);
    if (kind === SPACE) {
      before = before & LINE_START && startsIndentation(codes, start) ? before | PARAGRAPH_START : before & ~GLUED;
    } else if (kind === NEWLINE) {
      if (code === 13 && codes[at] === 10) at++;
      before = before & LINE_START ? LINE_START | PARAGRAPH_START : LINE_START;
    } else if (kind !== INVISIBLE) {
      // The last eight characters, a byte each: they are the whole key of a short word of Latin-1.
      let low = code;
      let high = 0;
      let widest = code;
      let after = GLUED;
      if (kind <= CAPITAL) {
        const opening = kind;
        for (; ; at++) {
          code = codes[at];
          kind = kinds[code] || classify(code);
          if (kind > INVISIBLE) break;
          if (kind === CAPITAL && opening === LETTER && endsHeading(text, start, at)) {
            after = LINE_START | PARAGRAPH_START;
            break;
          }
          high = (high << 8) | (low >>> 24);
          low = (low << 8) | code;
          widest |= code;
        }
      } else if ((code & 0xfc00) === 0xd800 && (codes[at] & 0xfc00) === 0xdc00) at++;
      starts[count] = start;
      ends[count] = at;
      types[count] =
        widest < 256 && at - start <= 8
          ? wordTypes.internShort(text, start, at, low, high)
          : wordTypes.internLong(text, codes, start, at);
      flags[count++] = before;
      // Most tokens have one space after them, which need not go round the loop. `spaced` is 1 or 0, with no branch.
      const spaced = ((codes[at] ^ 32) - 1) >>> 31;
      before = after & ~spaced;
      at += spaced;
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

function endsHeading(text: string, start: number, capital: number): boolean {
  return capital - start < LONGEST_WORD && GLUED_HEADING.test(text.slice(start, capital + 2));
}

function copy(source: Int32Array, length: number): Int32Array {
  const kept = integers(length);
  for (let at = 0; at < length; at++) kept[at] = source[at];
  return kept;
}

/** One space at the start of a line is often left over from wrapping; a tab or two spaces are meant. */
function startsIndentation(codes: Uint16Array, at: number): boolean {
  return codes[at] === 9 || codes[at + 1] === 32;
}

/** The text of the tokens from `from` up to, but not including, `to`. */
export function textOf(tokens: Tokens, from: number, to: number): string {
  return tokens.text.slice(tokens.starts[from], tokens.ends[to - 1]);
}

/** The tokens, as strings, of the short phrases of grammars and tables, which have no glued heading or soft hyphen. */
export function wordsOf(phrase: string): string[] {
  return phrase.match(/[\p{L}\p{M}\p{Nd}]+|\S/gu) ?? [];
}

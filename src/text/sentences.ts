import { GLUED, LINE_START, PARAGRAPH_START, SENTENCE_START, type Tokens } from "./tokens.ts";

/** What the splitter needs to know of a language, by word type. */
export interface SentenceWords {
  isLowerCase(type: number): boolean;
  /** A word that a full stop follows without ending the sentence ("M.", "Gen."), or an initial. */
  isAbbreviation(type: number): boolean;
  isFunctionWord(type: number): boolean;
}

const FULL_STOP = 46;
const EXCLAMATION = 33;
const QUESTION = 63;
const ELLIPSIS = 0x2026;
const COMMA = 44;
const CLOSERS = "\"'”’»)]";
const STOPS = ".!?…";
const WIDEST_WRAP = 100;
const NARROWEST_WRAP = 40;
/** Shares of the width. A wire story's first line is short where its dateline has been cut off. */
const FULL_LINE = 0.66;
const FULL_FIRST_LINE = 0.35;

/** Sets SENTENCE_START on the tokens that begin one. */
export function markSentences(tokens: Tokens, words: SentenceWords): void {
  markLineBreaks(tokens, words);
  const { text, count, starts, types, flags } = tokens;
  for (let at = 0; at < count - 1; at++) {
    const code = text.charCodeAt(starts[at]);
    if (code !== FULL_STOP && code !== EXCLAMATION && code !== QUESTION && code !== ELLIPSIS) continue;
    let next = at + 1;
    while (next < count && goesWithStop(tokens, next)) next++;
    const stop = at;
    at = next - 1;
    if (next === count || words.isLowerCase(types[next]) || ",;:-".includes(text[starts[next]])) continue;
    if (next === stop + 1 && flags[next] & GLUED && isCode(tokens, stop)) continue;
    const abbreviated = code === FULL_STOP && stop > 0 && words.isAbbreviation(types[stop - 1]);
    if (!abbreviated || opensWithFunctionWord(tokens, next, words)) flags[next] |= SENTENCE_START;
  }
}

/** A stop with no space after it may end a sentence, but not in "3.5" or "NORV.L". */
function isCode({ text, starts, ends }: Tokens, stop: number): boolean {
  return /^(.?\.\d|\p{Lu}\.\p{Lu}+$)/u.test(text.slice(Math.max(0, starts[stop] - 1), ends[stop + 1]));
}

function goesWithStop({ text, starts, flags }: Tokens, at: number): boolean {
  const character = text[starts[at]];
  if (flags[at] & LINE_START) return false;
  return character === "»" || STOPS.includes(character) || ((flags[at] & GLUED) !== 0 && CLOSERS.includes(character));
}

/** "…in the U.S. The talks" ends a sentence; "M. Le Maire" and "J. A. Smith" do not. */
function opensWithFunctionWord({ count, types }: Tokens, at: number, words: SentenceWords): boolean {
  return (
    at + 1 < count &&
    words.isFunctionWord(types[at]) &&
    words.isLowerCase(types[at + 1]) &&
    !words.isAbbreviation(types[at])
  );
}

/** A line break ends a sentence, unless the text is hard-wrapped and the line was full. */
function markLineBreaks(tokens: Tokens, words: SentenceWords): void {
  const { text, count, starts, ends, types, flags } = tokens;
  const lines: number[] = [];
  for (let at = 0; at <= count; at++) if (flags[at] & LINE_START) lines.push(at);
  const lengthBefore = (line: number): number => ends[lines[line] - 1] - starts[lines[line - 1]];
  const wrapped: number[] = [];
  let longest = 0;
  let indented = 0;
  for (let line = 1; line < lines.length; line++) {
    longest = Math.max(longest, lengthBefore(line));
    if (line === lines.length - 1 || !words.isLowerCase(types[lines[line]])) continue;
    wrapped.push(lengthBefore(line));
    if (flags[lines[line]] & PARAGRAPH_START) indented++;
  }
  const width = wrapWidth(wrapped, lines.length - 2, longest);
  // Where wrapped lines are themselves indented or double-spaced, that tells nothing of paragraphs.
  const paragraphsShow = indented * 2 <= wrapped.length;
  for (let line = 1; line < lines.length - 1; line++) {
    const at = lines[line];
    const full =
      lengthBefore(line) + ends[at] - starts[at] >= width * (line === 1 ? FULL_FIRST_LINE : FULL_LINE) &&
      lengthBefore(line) <= width * 1.5;
    const goesOn = words.isLowerCase(types[at]) || full || text.charCodeAt(starts[at - 1]) === COMMA;
    if (!goesOn || (paragraphsShow && flags[at] & PARAGRAPH_START)) flags[at] |= SENTENCE_START;
  }
  flags[0] |= SENTENCE_START;
}

/** `wrapped` holds the lengths of the lines that a lower-case word follows. Infinite for text that is not wrapped. */
function wrapWidth(wrapped: number[], breaks: number, longest: number): number {
  if (wrapped.length > 0 && wrapped.length * 6 >= breaks) {
    const median = wrapped.sort((a, b) => a - b)[wrapped.length >> 1];
    if (median <= WIDEST_WRAP) return median;
  }
  return breaks <= 3 && longest >= NARROWEST_WRAP && longest <= WIDEST_WRAP ? longest : Number.POSITIVE_INFINITY;
}

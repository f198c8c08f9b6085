import type { Sheet } from "./chunks.ts";
import type { NounPhrase } from "./posts.ts";

/** A straight mark opens where it stands before a word and after none. */
const MARKS = /(?<opens>[«“]|(?<![^\s(])"(?=\S))|[»”"]/g;
/** In characters. A mark that stays open for longer has lost its partner. */
const LONGEST_QUOTATION = 800;

const quotations = new WeakMap<Sheet, Uint8Array>();

/** Whether a noun phrase is part of what someone is quoted as saying. */
export function isQuoted({ sheet, at, posts }: NounPhrase): boolean {
  const { text, starts } = sheet.passage.tokens;
  let quoted = quotations.get(sheet);
  if (!quoted) {
    quoted = quotedCharacters(text);
    quotations.set(sheet, quoted);
  }
  return (
    quoted[starts[at]] === 1 &&
    !posts.some(({ context }) => context.has("speaker")) &&
    sheet.passage.weigh("Speaker", at) === null
  );
}

function quotedCharacters(text: string): Uint8Array {
  const quoted = new Uint8Array(text.length);
  const open: number[] = [];
  for (const { index, groups } of text.matchAll(MARKS)) {
    if (groups?.opens) {
      open.push(index);
      continue;
    }
    const start = open.pop();
    if (start !== undefined && index - start <= LONGEST_QUOTATION) quoted.fill(1, start + 1, index);
  }
  return quoted;
}

import type { Span } from "../text/index.ts";
import type { Sheet } from "./chunks.ts";
import type { NounPhrase } from "./posts.ts";

/** A straight mark opens where it stands before a word and after none. */
const MARKS = /(?<opens>[«“]|(?<![^\s(])"(?=\S))|[»”"]/g;
/** In characters. A mark that stays open for longer has lost its partner. */
const LONGEST_QUOTATION = 800;

const quotations = new WeakMap<Sheet, Span[]>();

/** Whether a noun phrase is part of what someone is quoted as saying. */
export function isQuoted({ sheet, at, posts }: NounPhrase): boolean {
  const { text, starts } = sheet.passage.tokens;
  let spans = quotations.get(sheet);
  if (!spans) {
    spans = quotationsIn(text);
    quotations.set(sheet, spans);
  }
  return (
    spans.some(({ start, end }) => start < starts[at] && starts[at] < end) &&
    !posts.some(({ context }) => context.has("speaker")) &&
    sheet.passage.weigh("Speaker", at) === null
  );
}

function quotationsIn(text: string): Span[] {
  const spans: Span[] = [];
  const open: number[] = [];
  for (const { index, groups } of text.matchAll(MARKS)) {
    if (groups?.opens) {
      open.push(index);
      continue;
    }
    const start = open.pop();
    if (start !== undefined && index - start <= LONGEST_QUOTATION) spans.push({ start, end: index });
  }
  return spans;
}

import { dayWithin } from "./day.ts";
import { longerThan, RECORD_LIMIT } from "./limits.ts";
import { linesOf, oneLine, type Paragraph } from "./lines.ts";
import { isNameOf } from "./names.ts";
import type { Entry, Fields } from "./reader.ts";

const LABELLED = /^(\p{Lu}[\p{L} -]{1,25}?)\s?:\s*(.*)$/su;
const COPYRIGHT = /^(copyright\b|©|\(c\))/i;
/** The source, the date and the edition come within this many paragraphs. */
const HEAD_LENGTH = 5;

/** "3 of 10 DOCUMENTS", which opens each document of the classic layout. */
export function isOpening(text: string): boolean {
  return text.length < 80 && /\d/.test(text) && isNameOf("nexis-opening", text.replace(/\d[\d,.]*/g, "N"));
}

function hasLabel(paragraph: string, ...kinds: string[]): boolean {
  const label = LABELLED.exec(paragraph.slice(0, 40))?.[1];
  return label !== undefined && kinds.some((kind) => isNameOf(`nexis-${kind}`, label));
}

function valueUnder(kind: string, paragraphs: string[]): string | undefined {
  return LABELLED.exec(paragraphs.findLast((paragraph) => hasLabel(paragraph, kind)) ?? "")?.[2];
}

/** Where the indexing starts. Only known labels count, since an interview also ends in "NAME: words". */
function endOfBody(paragraphs: string[]): number {
  let end = paragraphs.length;
  for (let at = end - 1; at >= 0; at--) {
    const isLast = at >= paragraphs.length - 2;
    if (hasLabel(paragraphs[at], "below", "language") || (isLast && COPYRIGHT.test(paragraphs[at]))) end = at;
    else if (!isLast && !LABELLED.test(paragraphs[at])) break;
  }
  const caption = paragraphs.findIndex((paragraph) => hasLabel(paragraph, "caption"));
  return caption < 0 ? end : Math.min(caption, end);
}

/** Source, date, headline, labelled fields, body, labelled fields. */
function classicFields(paragraphs: string[]): Fields {
  const dateAt = paragraphs.slice(0, HEAD_LENGTH).findIndex(dayWithin);
  const rest = paragraphs.slice(dateAt < 0 ? 2 : dateAt + 1).map(oneLine);
  const isAbove = (paragraph: string): boolean => hasLabel(paragraph, "above", "lead", "title");
  const firstLabel = rest.slice(0, HEAD_LENGTH).findIndex(isAbove);
  const titleEnd = firstLabel < 0 ? 1 : firstLabel;
  let start = titleEnd;
  while (start < rest.length && isAbove(rest[start])) start++;
  const [above, below] = [rest.slice(titleEnd, start), rest.slice(start)];
  const masthead = paragraphs.slice(0, dateAt < 0 ? 1 : dateAt);
  const body = [valueUnder("lead", above), ...below.slice(0, endOfBody(below))];
  return {
    title: valueUnder("title", above) ?? rest.slice(0, titleEnd).join(" "),
    date: dateAt < 0 ? undefined : dayWithin(paragraphs[dateAt]),
    declaredLanguage: valueUnder("language", below),
    source: masthead.findLast((text) => !COPYRIGHT.test(text))?.split("\n")[0],
    text: body
      .filter(Boolean)
      .join("\n\n")
      .replace(/^BODY:\s*/, ""),
  };
}

/** Nexis Uni: headline, source, date, labelled fields, "Body", body, labelled fields. A cover page may come first. */
function uniFields(paragraphs: string[]): Fields {
  const bodyAt = paragraphs.findIndex((paragraph) => isNameOf("nexis-body", paragraph));
  const head = bodyAt < 0 ? paragraphs : paragraphs.slice(0, bodyAt);
  const below = bodyAt < 0 ? [] : paragraphs.slice(bodyAt + 1);
  const isDate = (text: string): boolean => !LABELLED.test(text) && !COPYRIGHT.test(text) && Boolean(dayWithin(text));
  const dateAt = head.findLastIndex((text, at) => at >= 2 && isDate(text));
  const [title, source] = head.slice(Math.max(dateAt - 2, 0));
  const after = below.findIndex((paragraph) => isNameOf("nexis-after-body", paragraph));
  const body = [valueUnder("lead", head), ...below.slice(0, after < 0 ? endOfBody(below) : after)];
  return {
    title: title && oneLine(title),
    date: dateAt < 0 ? undefined : dayWithin(head[dateAt]),
    declaredLanguage: valueUnder("language", below),
    source,
    text: body.filter(Boolean).join("\n\n"),
  };
}

export function isNexis(paragraphs: string[]): boolean {
  const has = (kind: string): boolean => paragraphs.some((paragraph) => isNameOf(kind, paragraph));
  return (
    (has("nexis-body") && has("nexis-end")) ||
    (paragraphs.some(isOpening) && paragraphs.some((text) => hasLabel(text, "above")))
  );
}

/** The documents in the paragraphs of an export, whether it came as text, HTML or Word. */
export async function* nexisEntries(paragraphs: AsyncIterable<Paragraph> | Iterable<Paragraph>): AsyncIterable<Entry> {
  let texts: string[] = [];
  let [length, isClassic] = [0, false];
  let line: number | undefined;
  function* finish(fieldsOf: (paragraphs: string[]) => Fields): Iterable<Entry> {
    if (length > RECORD_LIMIT) yield { line, cause: `the article is ${longerThan(RECORD_LIMIT)}` };
    else if (texts.length > 0) yield { line, record: fieldsOf(texts) };
    [texts, length] = [[], 0];
  }
  for await (const paragraph of paragraphs) {
    if (isOpening(paragraph.text)) {
      if (!isClassic) texts = [];
      yield* finish(classicFields);
      [isClassic, line] = [true, paragraph.line];
    } else if (!isClassic && isNameOf("nexis-end", paragraph.text)) {
      yield* finish(uniFields);
    } else {
      if (!isClassic && texts.length === 0) line = paragraph.line;
      length += paragraph.text.length;
      if (length <= RECORD_LIMIT) texts.push(paragraph.text);
    }
  }
  yield* finish(isClassic ? classicFields : uniFields);
}

/** The classic layout is hard-wrapped, with empty lines between paragraphs; Nexis Uni has a paragraph a line. */
async function* paragraphsIn(pieces: AsyncIterable<string>): AsyncIterable<Paragraph> {
  let paragraph: Paragraph | undefined;
  let isWrapped = false;
  for await (const { line, text: padded } of linesOf(pieces)) {
    const text = padded.trim();
    const opens = isOpening(text);
    isWrapped ||= opens;
    if (paragraph && (text === "" || opens || !isWrapped || isOpening(paragraph.text))) {
      yield paragraph;
      paragraph = undefined;
    }
    if (text === "") continue;
    if (!paragraph) paragraph = { line, text };
    else if (paragraph.text.length <= RECORD_LIMIT) paragraph.text += `\n${text}`;
  }
  if (paragraph) yield paragraph;
}

/** A Nexis export as plain text. */
export function read(pieces: AsyncIterable<string>): AsyncIterable<Entry> {
  return nexisEntries(paragraphsIn(pieces));
}

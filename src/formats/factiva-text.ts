import { dayIfAny } from "./day.ts";
import { isLanguageName } from "./language.ts";
import { longerThan, RECORD_LIMIT } from "./limits.ts";
import { linesOf, type Paragraph } from "./lines.ts";
import type { Entry, Fields } from "./reader.ts";

/** The line that ends each article. An accession number is a source's code, a day and a serial number. */
const ENDING = /^(?:AN\s+)?\p{L}+ ([A-Z0-9]{8}\d{8}\w{9})$/u;
const WORD_COUNT = /^\d[\d,. \u00a0]* \p{L}+$/u;
const CODED =
  /^(SE|HD|BY|CR|WC|PD|ET|SN|SC|NGC|GC|ED|PG|VOL|LA|CY|LP|TD|CT|RF|ART|CO|IN|NS|RE|IPC|IPD|PUB)(?:\s+(.*))?$/s;
/** The source, its code, the edition and the page come within this many lines of the date. */
const HEAD_LENGTH = 9;

export function isFactivaText(lines: string[]): boolean {
  return lines.some((line) => ENDING.test(line));
}

function codedFields(lines: string[]): Fields {
  const fields = new Map<string, string[]>();
  let current: string[] = [];
  for (const line of lines) {
    const [, code, value] = CODED.exec(line) ?? [];
    // A paragraph may start with "IN" or "BY", but a code comes once, and the indexing has colons.
    const inBody = fields.has("LP") && !/^(TD|CT|RF|ART|IPC|IPD|PUB)$/.test(code) && !value?.includes(" : ");
    if (code && !fields.has(code) && !inBody) {
      current = value ? [value] : [];
      fields.set(code, current);
    } else current.push(line);
  }
  const [title, date, source, declaredLanguage] = ["HD", "PD", "SN", "LA"].map((code) => fields.get(code)?.join(" "));
  return {
    title,
    date,
    source,
    declaredLanguage,
    text: ["LP", "TD"].flatMap((code) => fields.get(code) ?? []).join("\n\n"),
  };
}

/** A section, the headline, an author, the length, the date, the source, the language, a copyright, the body. */
function bareFields(lines: string[]): Fields {
  const dateAt = lines.findIndex((line, at) => WORD_COUNT.test(lines[at - 1] ?? "") && dayIfAny(line));
  if (dateAt < 0) return { text: lines.join("\n\n") };
  const below = lines.slice(dateAt + 1).filter((line, at) => at > 0 || !/^\d\d?:\d\d/.test(line));
  const languageAt = below.slice(0, HEAD_LENGTH).findIndex(isLanguageName);
  // Nothing marks the headline, but it is longer than the section and the author.
  const above = lines.slice(Math.max(dateAt - 4, 0), dateAt - 1);
  return {
    title: above.reduce((longest, line) => (line.length > longest.length ? line : longest), ""),
    date: lines[dateAt],
    source: below[0],
    declaredLanguage: below[languageAt],
    text: below.slice(languageAt + 2).join("\n\n"),
  };
}

export async function* factivaEntries(
  paragraphs: AsyncIterable<Paragraph> | Iterable<Paragraph>,
): AsyncIterable<Entry> {
  let lines: string[] = [];
  let length = 0;
  let line: number | undefined;
  for await (const paragraph of paragraphs) {
    const text = paragraph.text.trim();
    const id = ENDING.exec(text)?.[1];
    if (id) {
      const fields = lines.some((coded) => /^PD\s/.test(coded)) ? codedFields(lines) : bareFields(lines);
      if (length > RECORD_LIMIT) yield { line, cause: `the article is ${longerThan(RECORD_LIMIT)}` };
      else yield { line, record: { ...fields, id } };
      [lines, length] = [[], 0];
    } else if (text !== "") {
      if (lines.length === 0) line = paragraph.line;
      length += text.length;
      if (length <= RECORD_LIMIT) lines.push(text);
    }
  }
  // What follows the last article is otherwise a summary of the search.
  if (lines.some((rest) => WORD_COUNT.test(rest.replace(/^WC\s+/, "")))) {
    yield { line, cause: "the article has no document number at its end: the file may be cut short" };
  }
}

/** A Factiva export that was saved as text. */
export function read(pieces: AsyncIterable<string>): AsyncIterable<Entry> {
  return factivaEntries(linesOf(pieces));
}

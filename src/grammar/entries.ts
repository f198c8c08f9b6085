import type { Language } from "../text/index.ts";
import { GrammarError } from "./error.ts";
import { type Form, parseForms } from "./forms.ts";
import type { Condition, Expression } from "./syntax.ts";
import { listIn, type Row, readTable } from "./table.ts";
import { dictionaryEntries, isDictionary } from "./unitex/index.ts";

export type TableCall = Extract<Expression, { kind: "table" }>;

/** One form of one row of a vocabulary table. */
export interface Entry {
  form: Form;
  features: string[];
  /** What a filter can ask of the row: its kind, sector, traits and implied features. */
  tags: string[];
}

const columnsOf = new WeakMap<Row[], Map<string, Entry[]>>();

export function entriesOf({ table, column, at }: TableCall, language: Language): Entry[] {
  const heading = column ? `${language}.${column}` : language;
  const rows = readTable(`vocabulary/${table}`);
  if (rows.length === 0 && isDictionary(table, language)) return dictionaryEntries(table, language);
  const columns = columnsOf.get(rows) ?? new Map<string, Entry[]>();
  let entries = columns.get(heading);
  if (entries) return entries;
  if (rows.length === 0) throw new GrammarError(at, `there is no table "${table}" in grammars/vocabulary`);
  if (!(heading in rows[0].cells)) throw new GrammarError(at, `the table "${table}" has no column "${heading}"`);
  entries = rows.flatMap(({ cells }) => {
    const features = cells.id ? [`${table}:${cells.id}`] : listIn(cells.features);
    const tags = [...features, ...[cells.kind, cells.sector, cells.traits, cells.implies].flatMap(listIn)];
    return parseForms(cells[heading] ?? "").map((form) => ({ form, features, tags }));
  });
  columnsOf.set(rows, columns.set(heading, entries));
  return entries;
}

const choices = new WeakMap<Condition, string[]>();

/** A condition may offer several tags, with commas between them. */
export function passes(entry: Entry, filter: Condition[]): boolean {
  for (const condition of filter) {
    let tags = choices.get(condition);
    if (!tags) {
      tags = condition.name.split(",");
      choices.set(condition, tags);
    }
    if (tags.some((tag) => hasTag(entry, tag)) === condition.negated) return false;
  }
  return true;
}

const verdicts = new WeakMap<Entry[], Map<string, Uint8Array>>();

/** By entry, 1 where it passes. */
export function verdictsOn(entries: Entry[], filter: Condition[]): Uint8Array {
  const byFilter = verdicts.get(entries) ?? new Map<string, Uint8Array>();
  const key = JSON.stringify(filter);
  if (!byFilter.has(key)) byFilter.set(key, new Uint8Array(entries.map((entry) => Number(passes(entry, filter)))));
  verdicts.set(entries, byFilter);
  return byFilter.get(key) as Uint8Array;
}

function hasTag({ form, tags }: Entry, tag: string): boolean {
  if (tag === "masculine" || tag === "feminine") return (form.gender ?? tag) === tag;
  if (tag === "singular" || tag === "plural") return (form.number ?? tag) === tag;
  if (tag === "ambiguous") return form.ambiguous;
  if (tag === "compound") return form.text.includes(" ");
  return (form.article ?? "bare") === tag || tags.includes(tag);
}

/** The outputs by which a call marked `.inflected` tells which form it read. */
export function inflectionOf({ gender, number, ambiguous }: Form): string[] {
  const outputs = ambiguous ? ["form:ambiguous"] : [];
  if (number) outputs.unshift(number === "plural" ? "form:plural" : "form:singular");
  if (gender) outputs.unshift(gender === "feminine" ? "form:feminine" : "form:masculine");
  return outputs;
}

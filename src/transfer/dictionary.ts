import { type Form, GrammarError, listIn, parseForms, type Row, readTable } from "../grammar/index.ts";
import type { Language } from "../text/index.ts";
import { inflect } from "./inflect.ts";
import { keyOf, splitWords } from "./words.ts";

/** One form of a word of the source language, with what it may become. No context selects among its senses. */
export interface Sense {
  source: Form;
  /** The forms of every synonym that may be written. */
  targets(): Form[];
  /** What patterns may ask of the word. */
  tags: string[];
  /** For a row of the vocabulary. */
  feature: string | null;
  cost: number;
}

/** By the keys of a form's words. */
export type Dictionary = Map<string, Sense[]>;

const KINDS: Record<string, string[]> = {
  person: ["noun", "person"],
  thing: ["noun", "thing"],
  subject: ["noun", "subject"],
  adjective: ["adjective"],
  quality: ["adjective", "quality"],
  early: ["adjective", "early"],
  modifier: ["adjective", "modifier"],
};

/** The vocabulary's tables and columns, as kinds of word. */
const VOCABULARY: [table: string, column: string, tags: string[]][] = [
  ["role", "", KINDS.person],
  ["post", "", KINDS.person],
  ["field", "", KINDS.subject],
  ["field", ".adjective", KINDS.adjective],
  ["body", "", KINDS.thing],
  ["org", "", ["noun", "name"]],
  ["country", "", ["noun", "name", "place"]],
  ["country", ".demonym", KINDS.quality],
  ["place", "", ["noun", "name", "place"]],
  ["place", ".demonym", KINDS.quality],
];

/** A user's own entries come first, then the vocabulary, then the shipped dictionary. */
export function buildDictionary(from: Language, to: Language, own: Row[]): Dictionary {
  const dictionary: Dictionary = new Map();
  const add = (sense: Sense): void => {
    const key = keyOf(splitWords(sense.source.text, from));
    const senses = dictionary.get(key) ?? [];
    // Of the rows that share a word, the earlier is the likelier.
    const rivals = new Set(senses.filter(({ tags }) => tags[0] === sense.tags[0]).map(({ targets }) => targets));
    rivals.delete(sense.targets);
    dictionary.set(key, [...senses, { ...sense, cost: sense.cost + rivals.size / 10 }]);
  };
  for (const row of own) for (const sense of entrySenses(row, from, to, 0.5)) add(sense);
  for (const [table, column, kind] of VOCABULARY) {
    for (const { cells } of readTable(`vocabulary/${table}`)) {
      const feature = cells.id ? `${table}:${cells.id}` : null;
      const tags = [...kind, ...[feature ?? cells.features, cells.sector, cells.implies].flatMap(listIn)];
      const targets = once(() => parseForms(cells[to + column] ?? "").filter(({ readOnly }) => !readOnly));
      for (const source of parseForms(cells[from + column] ?? "")) {
        add({ source, targets, tags, feature, cost: source.readOnly || source.ambiguous ? 1.6 : 1 });
      }
    }
  }
  for (const row of readTable("transfer/dictionary")) for (const sense of entrySenses(row, from, to, 1.1)) add(sense);
  return dictionary;
}

function entrySenses({ cells, file, line }: Row, from: Language, to: Language, cost: number): Sense[] {
  const at = { file, line, column: 1 };
  if (!Object.hasOwn(KINDS, cells.kind ?? ""))
    throw new GrammarError(at, `the column "kind" holds one of: ${Object.keys(KINDS).join(", ")}`);
  if (!cells[from] || !cells[to]) throw new GrammarError(at, `an entry needs words under "${from}" and "${to}"`);
  const tags = KINDS[cells.kind];
  const kind = tags[0] === "adjective" ? "adjective" : cells.kind === "person" ? "person" : "noun";
  const formsIn = (language: Language): Form[] =>
    parseForms(cells[language]).flatMap((form) => (form.number ? form : inflect(form, kind, language)));
  const targets = once(() => formsIn(to));
  return formsIn(from).map((source) => ({ source, targets, tags, feature: null, cost: cost + source.rank / 10 }));
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

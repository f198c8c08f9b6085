import { type Entry, entriesOf, passes, type TableCall } from "./entries.ts";
import type { Grammar } from "./grammar.ts";
import type { Expression, Graph } from "./syntax.ts";
import { readTable } from "./table.ts";

/** What the phrases may say. */
export interface Wanted {
  /** A phrase outputs each of these at most once, and nothing else but `form:` outputs. */
  features: string[];
  /** The text for each feature that a variable can output. */
  texts: Record<string, string>;
  /** The `form:` outputs that words must agree with, in a scope: `form:feminine`, `form:singular`. */
  agreement(prefix: string): string[];
}

export interface Phrase {
  text: string;
  /** Sorted. */
  outputs: string[];
  /** Lower is better: later synonyms cost more, and weights pay back. */
  cost: number;
}

const EMPTY: Phrase = { text: "", outputs: [], cost: 0 };
const GLUE = "\0";
const WORDINGS_KEPT = 8;
const PHRASES_KEPT = 600;
const MOST_ROUNDS = 4;

/**
 * Runs a graph from outputs to words. Read-only paths are left out, and so are masks, which name no word. Contexts are
 * not checked. It ends even where graphs loop: each feature is spent once, and a graph does not call itself in one scope.
 */
export function invert(grammar: Grammar, graph: string, wanted: Wanted): Phrase[] {
  const done = new Map<string, Phrase[]>();

  function call(name: string, prefix: string): Phrase[] {
    const key = prefix + name;
    if (!done.has(key)) {
      done.set(key, []);
      done.set(key, phrasesOf((grammar.graphs.get(name) as Graph).body, prefix));
    }
    return done.get(key) as Phrase[];
  }

  function phrasesOf(expression: Expression, prefix: string): Phrase[] {
    switch (expression.kind) {
      case "words":
        return [{ ...EMPTY, text: expression.text }];
      case "table":
        return tablePhrases(expression, prefix);
      case "call":
        return call(expression.graph, prefix);
      case "boundary":
        return [{ ...EMPTY, text: expression.boundary === "glued" ? GLUE : "" }];
      case "context":
        return [EMPTY];
      case "output": {
        const outputs = expression.features.filter((feature) => !wanted.agreement(prefix).includes(feature));
        const scoped = outputs.map((feature) => prefix + feature).sort();
        return scoped.every((feature) => wanted.features.includes(feature))
          ? [{ text: "", outputs: scoped, cost: -expression.weight }]
          : [];
      }
      case "sequence":
        return expression.items.reduce(
          (before, item) => (before.length ? joined(before, phrasesOf(item, prefix)) : before),
          [EMPTY],
        );
      case "choice":
        return best(expression.items.flatMap((item) => phrasesOf(item, prefix)));
      case "repeat":
        return repeated(phrasesOf(expression.item, prefix), expression.min, expression.max);
      case "group":
        return groupPhrases(expression, prefix);
      case "capitalised":
        return phrasesOf(expression.item, prefix).map((phrase) => ({
          ...phrase,
          text: phrase.text.replace(/\p{L}/u, (letter) => letter.toUpperCase()),
        }));
      default:
        return expression.kind === "read-only" && isOptional(expression.item) ? [EMPTY] : [];
    }
  }

  function groupPhrases({ role, label, item }: Extract<Expression, { kind: "group" }>, prefix: string): Phrase[] {
    if (role === "capture") return phrasesOf(item, prefix);
    const start = prefix + label + (role === "scope" ? "/" : ":");
    const features = wanted.features.filter((feature) => feature.startsWith(start));
    if (role === "scope") return features.length > 0 ? phrasesOf(item, start) : [];
    return features
      .filter((feature) => feature in wanted.texts)
      .map((feature) => ({ text: shielded(wanted.texts[feature]), outputs: [feature], cost: 0 }));
  }

  function tablePhrases(table: TableCall, prefix: string): Phrase[] {
    const agreement = wanted.agreement(prefix);
    const agrees = (tag: string | null): boolean => tag === null || agreement.includes(`form:${tag}`);
    const index = writableEntries(entriesOf(table, grammar.language));
    const entries = wanted.features.flatMap((feature) =>
      feature.startsWith(prefix) ? (index.get(feature.slice(prefix.length)) ?? []) : [],
    );
    return entries
      .filter((entry) => passes(entry, table.filter) && agrees(entry.form.gender) && agrees(entry.form.number))
      .map(({ form, features }) => ({
        text: form.text,
        outputs: features.map((feature) => prefix + feature).sort(),
        cost: form.rank,
      }))
      .filter(({ outputs }) => outputs.every((feature) => wanted.features.includes(feature)));
  }

  return call(graph, "").map((phrase) => ({ ...phrase, text: spelt(phrase.text, grammar) }));
}

function isOptional(expression: Expression): boolean {
  return expression.kind === "repeat" && expression.min === 0;
}

function joined(before: Phrase[], after: Phrase[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (const left of before) {
    for (const right of after) {
      if (right.outputs.some((feature) => left.outputs.includes(feature))) continue;
      const text = left.text && right.text ? `${left.text} ${right.text}` : left.text + right.text;
      phrases.push({ text, outputs: [...left.outputs, ...right.outputs].sort(), cost: left.cost + right.cost });
    }
  }
  return best(phrases);
}

/** An optional round that says nothing is not written. */
function repeated(round: Phrase[], min: number, max: number): Phrase[] {
  let phrases = [EMPTY];
  for (let count = 0; count < min; count++) phrases = joined(phrases, round);
  const telling = round.filter(({ outputs }) => outputs.length > 0);
  const all = [...phrases];
  for (let count = min; count < Math.min(max, min + MOST_ROUNDS); count++) {
    phrases = joined(phrases, telling);
    all.push(...phrases);
  }
  return best(all);
}

/** The cheapest few wordings of each set of outputs; of equals, those that the graph lists first. */
function best(phrases: Phrase[]): Phrase[] {
  const wordings = new Map<string, string[]>();
  const kept = phrases
    .sort((a, b) => a.cost - b.cost)
    .filter(({ text, outputs }) => {
      const key = outputs.join("|");
      const texts = wordings.get(key) ?? [];
      wordings.set(key, texts);
      return texts.length < WORDINGS_KEPT && !texts.includes(text) && texts.push(text) > 0;
    });
  return kept.length > PHRASES_KEPT
    ? kept.sort((a, b) => b.outputs.length - a.outputs.length).slice(0, PHRASES_KEPT)
    : kept;
}

const indexes = new WeakMap<Entry[], Map<string, Entry[]>>();

/** By their first feature. */
function writableEntries(entries: Entry[]): Map<string, Entry[]> {
  let index = indexes.get(entries);
  if (!index) {
    index = new Map();
    for (const entry of entries) {
      if (!entry.form.readOnly) index.set(entry.features[0], [...(index.get(entry.features[0]) ?? []), entry]);
    }
    indexes.set(entries, index);
  }
  return index;
}

/** Spelling rules see where a variable's text begins, but do not rewrite it between its words. */
function shielded(text: string): string {
  return text.replaceAll(" ", "\u00a0");
}

/** Applies the language's elisions and contractions, in the order of its table. */
function spelt(text: string, { language }: Grammar): string {
  return readTable(`${language}/spelling`)
    .reduce(
      (written, { cells }) => written.replace(new RegExp(cells.pattern, "gu"), cells.replacement),
      text.replaceAll(` ${GLUE} `, ""),
    )
    .replaceAll("\u00a0", " ");
}

import { loadLexicon } from "../lexicon/index.ts";
import { wordsOf } from "../text/index.ts";
import { type Entry, entriesOf, passes, type TableCall } from "./entries.ts";
import type { Form } from "./forms.ts";
import type { Grammar } from "./grammar.ts";
import { GLUE, glued, shielded } from "./orthography.ts";
import type { Expression, Graph } from "./syntax.ts";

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
  /** Before elisions and contractions: `spelt` makes it fit to print. */
  text: string;
  /** Sorted. */
  outputs: string[];
  /** Lower is better: later synonyms cost more, and weights pay back. */
  cost: number;
}

const EMPTY: Phrase = { text: "", outputs: [], cost: 0 };
const WORDINGS_KEPT = 8;
const PHRASES_KEPT = 600;
const MOST_ROUNDS = 4;
const INFLECTIONS = ["masculine", "feminine", "singular", "plural"];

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
      .filter(
        (feature) => feature in wanted.texts && (item.kind !== "call" || reads(item.graph, wanted.texts[feature])),
      )
      .map((feature) => ({ text: shielded(wanted.texts[feature]), outputs: [feature], cost: 0 }));
  }

  function reads(name: string, text: string): boolean {
    const passage = grammar.readPhrase(text);
    return passage.match(name, 0, passage.tokens.count) !== null;
  }

  function tablePhrases(table: TableCall, prefix: string): Phrase[] {
    const index = writableEntries(entriesOf(table, grammar.language));
    const entries = wanted.features.flatMap((feature) =>
      feature.startsWith(prefix) ? (index.get(feature.slice(prefix.length)) ?? []) : [],
    );
    if (entries.length === 0) return [];
    const imposed = table.filter.map(({ name }) => name).filter((name) => INFLECTIONS.includes(name));
    const agreement = wanted.agreement(prefix);
    const agrees = (form: Form): boolean =>
      imposed.length > 0
        ? nounHas(form, imposed, grammar)
        : [form.gender, form.number].every((tag) => tag === null || agreement.includes(`form:${tag}`));
    return entries
      .filter((entry) => passes(entry, table.filter) && agrees(entry.form))
      .map(({ form, features }) => ({
        text: form.text,
        outputs: features.map((feature) => prefix + feature).sort(),
        cost: form.rank,
      }))
      .filter(({ outputs }) => outputs.every((feature) => wanted.features.includes(feature)));
  }

  return call(graph, "").map((phrase) => ({ ...phrase, text: glued(phrase.text) }));
}

/** The tables do not inflect the nouns that have an article: the lexicon knows their gender and number. */
function nounHas({ article, text }: Form, inflections: string[], { language }: Grammar): boolean {
  if (!article) return true;
  const nouns = loadLexicon(language)
    .readings(wordsOf(text)[0])
    .filter(({ partOfSpeech }) => partOfSpeech === "noun");
  return nouns.length === 0 || nouns.some(({ inflection }) => inflections.every((tag) => inflection.includes(tag)));
}

function isOptional(expression: Expression): boolean {
  return expression.kind === "repeat" && expression.min === 0;
}

function joined(before: Phrase[], after: Phrase[]): Phrase[] {
  if (before.length === 1 && before[0] === EMPTY) return after;
  if (after.length === 1 && after[0] === EMPTY) return before;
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
  if (phrases.length < 2) return phrases;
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

import type { Language } from "../text/index.ts";
import { GrammarError } from "./error.ts";
import { alternativesOf, NEVER, partsOf, signatureOf } from "./expressions.ts";
import { languages } from "./folder.ts";
import { parseForms } from "./forms.ts";
import { featuresIn, type Outline } from "./outline.ts";
import { FIRST_NAMES } from "./own-lexicon.ts";
import { ANY_TEXT, allOf, anyOf, NO_TEXT, phraseRequirement, type Requirement, requirementsIn } from "./requirement.ts";
import type { Expression } from "./syntax.ts";
import { languageOfColumn } from "./table.ts";

type Cells = Record<string, string>;

const keysOf = (a: object, b: object): string[] => [...new Set([...Object.keys(a), ...Object.keys(b)])];

/** What only one of two lists holds; null where they hold the rest in different orders, since the first written wins. */
function difference<Item>(before: Item[], after: Item[], keyOf: (item: Item) => string): [Item[], Item[]] | null {
  const [oldKeys, newKeys] = [before.map(keyOf), after.map(keyOf)];
  const [inOld, inNew] = [new Set(oldKeys), new Set(newKeys)];
  if (oldKeys.filter((key) => inNew.has(key)).join() !== newKeys.filter((key) => inOld.has(key)).join()) return null;
  return [before.filter((_, at) => !inNew.has(oldKeys[at])), after.filter((_, at) => !inOld.has(newKeys[at]))];
}

/** What an article in a language must hold for the present grammars, `after`, to read it otherwise than `before` did. */
export function touchedBy(before: Outline, after: Outline, language: Language): Requirement {
  const isForeign = (path: string): boolean =>
    languages().some((other) => other !== language && path.startsWith(`${other}/`));
  const paths = keysOf(before.digests, after.digests).filter((path) => !isForeign(path));
  if (before.release !== after.release || paths.some((path) => before.digests[path] !== after.digests[path]))
    return ANY_TEXT;
  const tables = keysOf(before.rows, after.rows).map((table) => byTable(table, before, after, language));
  try {
    return anyOf([...tables, byGraphs(before.graphs[language] ?? {}, after.graphs[language], language)]);
  } catch (error) {
    // The older graphs read a table that has gone.
    if (error instanceof GrammarError) return ANY_TEXT;
    throw error;
  }
}

/** Where none of the paths that differ can match, the two sets of graphs do the same. */
function byGraphs(
  before: Outline["graphs"][string],
  after: Outline["graphs"][string],
  language: Language,
): Requirement {
  const [ofOld, ofNew] = [before, after].map((bodies) =>
    requirementsIn(new Map(Object.entries(bodies).map(([name, body]) => [name, { body }])), language),
  );

  function between(a: Expression, b: Expression): Requirement {
    if (signatureOf(a) === signatureOf(b)) return NO_TEXT;
    if (a.kind === "choice" || b.kind === "choice") {
      const [gone, come] = difference(alternativesOf(a), alternativesOf(b), signatureOf) ?? [[a], [b]];
      if (gone.length === 1 && come.length === 1 && gone[0].kind !== "choice" && come[0].kind !== "choice")
        return between(gone[0], come[0]);
      return anyOf([...gone.map(ofOld), ...come.map(ofNew)]);
    }
    if (a.kind === "sequence" && b.kind === "sequence" && a.items.length === b.items.length) {
      const steps = a.items.map((item, at) => between(item, b.items[at]));
      const kept = b.items.filter((item, at) => signatureOf(item) === signatureOf(a.items[at]));
      return allOf([anyOf(steps), ...kept.map(ofNew)]);
    }
    if ("item" in a && "item" in b && signatureOf({ ...a, item: NEVER }) === signatureOf({ ...b, item: NEVER }))
      return between(a.item, b.item);
    return anyOf([ofOld(a), ofNew(b)]);
  }

  // A graph that only one side has counts through the call that has come or gone with it.
  return anyOf(Object.keys(after).flatMap((name) => (name in before ? between(before[name], after[name]) : [])));
}

function byTable(table: string, before: Outline, after: Outline, language: Language): Requirement {
  const changed = difference(before.rows[table] ?? [], after.rows[table] ?? [], JSON.stringify);
  if (!changed) return ANY_TEXT;
  const [gone, come] = changed;
  if (table === FIRST_NAMES) return anyOf([...gone, ...come].map(({ name }) => phraseRequirement(name)));
  const moved = difference(before.rows[table] ?? [], after.rows[table] ?? [], (row) => row.id ?? JSON.stringify(row));
  if (!moved) return ANY_TEXT;
  const type = table.slice("vocabulary/".length);
  return anyOf(
    [...gone, ...come].map((row) => {
      const [old, present] = changed.map((rows) => rows.find(({ id }) => id && id === row.id));
      if (old && present && meaningOf(old) === meaningOf(present)) return byForms(old, present, language);
      return anyOf([formsOf(row, language), row.id ? byFeature(`${type}:${row.id}`, after, language) : NO_TEXT]);
    }),
  );
}

function meaningOf(row: Cells): string {
  return JSON.stringify(Object.entries(row).filter(([column, cell]) => cell && !languageOfColumn(column)));
}

function columnsOf(row: Cells, language: Language): string[] {
  return Object.keys(row).filter((column) => languageOfColumn(column) === language);
}

function formsOf(row: Cells, language: Language): Requirement {
  const forms = columnsOf(row, language).flatMap((column) => parseForms(row[column]));
  return anyOf(forms.map(({ text }) => phraseRequirement(text)));
}

function byForms(before: Cells, after: Cells, language: Language): Requirement {
  const forms = columnsOf({ ...before, ...after }, language).flatMap((column) => {
    const both = [before, after].map((row) => parseForms(row[column] ?? ""));
    return (difference(both[0], both[1], (form) => JSON.stringify({ ...form, rank: 0 })) ?? both).flat();
  });
  return anyOf(forms.map(({ text }) => phraseRequirement(text)));
}

/** The meaning of a row is also that of the rows that imply it, and of whatever else gives its feature. */
function byFeature(feature: string, outline: Outline, language: Language): Requirement {
  const features = new Set([feature]);
  const requirements: Requirement[] = [];
  for (const changed of features) {
    // A country also comes from the article's source.
    if (givenElsewhere(outline, language).has(changed) || /^country:[A-Z]+$/.test(changed)) return ANY_TEXT;
    for (const [table, rows] of Object.entries(outline.rows)) {
      for (const row of rows) {
        const named = `${row.implies ?? ""} ${row.features ?? ""} role:${row.head}`;
        if (!named.includes(changed) || !featuresIn(named).includes(changed)) continue;
        requirements.push(formsOf(row, language));
        if (row.id) features.add(`${table.slice("vocabulary/".length)}:${row.id}`);
      }
    }
  }
  return anyOf(requirements);
}

const given = new WeakMap<object, Set<string>>();

function givenElsewhere(outline: Outline, language: Language): Set<string> {
  const graphs = outline.graphs[language];
  if (!given.has(graphs)) {
    const parts = Object.values(graphs).flatMap((body) => partsOf(body));
    const outputs = parts.flatMap((part) => (part.kind === "output" ? part.features : []));
    given.set(graphs, new Set([...outline.named, ...outputs.flatMap(featuresIn)]));
  }
  return given.get(graphs) as Set<string>;
}

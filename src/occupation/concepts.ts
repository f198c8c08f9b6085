import { languages, listIn, parseForms, readTable, whenGrammarsChange } from "../grammar/index.ts";
import { fold } from "../text/index.ts";

/** A row of the vocabulary, under the feature that it gives. */
export interface Concept {
  /** Directly. */
  implies: string[];
  /** What the equivalences may ask of it: `trait:single`, `sector:law`, `led-by:governor`. */
  marks: string[];
  isco: string | null;
  cells: Record<string, string>;
}

export const CONCEPT_TABLES = ["role", "field", "body", "org", "place", "country"];

interface Entry {
  concept: Concept | undefined;
  implied: string[];
}

const UNLISTED: Entry = { concept: undefined, implied: [] };
const MOST_REMEMBERED = 50_000;

const tables = new Map<string, Map<string, Concept>>();
const entries = new Map<string, Entry>();
whenGrammarsChange(() => {
  tables.clear();
  entries.clear();
});

export function typeOf(feature: string): string {
  return feature.slice(0, feature.indexOf(":"));
}

export function conceptsOf(table: string): Map<string, Concept> {
  let concepts = tables.get(table);
  if (!concepts) {
    concepts = new Map();
    for (const { cells } of CONCEPT_TABLES.includes(table) ? readTable(`vocabulary/${table}`) : []) {
      const marked = (mark: string, cell: string): string[] => listIn(cell).map((word) => `${mark}:${word}`);
      const marks = [
        ...marked("trait", cells.traits),
        ...marked("sector", cells.sector),
        ...marked("kind", cells.kind),
        ...marked("led-by", cells.head),
      ];
      concepts.set(`${table}:${cells.id}`, { implies: listIn(cells.implies), marks, isco: cells.isco || null, cells });
    }
    tables.set(table, concepts);
  }
  return concepts;
}

export function conceptOf(feature: string): Concept | undefined {
  return entryOf(feature).concept;
}

function entryOf(feature: string): Entry {
  let entry = entries.get(feature);
  if (entry) return entry;
  if (feature.endsWith('"')) return UNLISTED;
  const concept = conceptsOf(typeOf(feature)).get(feature);
  const reached = new Set(concept?.implies);
  for (const next of reached)
    for (const further of conceptsOf(typeOf(next)).get(next)?.implies ?? []) reached.add(further);
  entry = concept ? { concept, implied: [...reached] } : UNLISTED;
  if (entries.size === MOST_REMEMBERED) entries.clear();
  entries.set(feature, entry);
  return entry;
}

/** The forms of a concept in every language, folded. */
export function wordsFor(feature: string): string[] {
  const cells = conceptOf(feature)?.cells ?? {};
  return languages().flatMap((language) => parseForms(cells[language] ?? "").map(({ text }) => fold(text)));
}

/** All that follows from a feature, without the feature itself. */
export function impliedBy(feature: string): string[] {
  return entryOf(feature).implied;
}

/** The features that no other one implies. */
export function unimplied(features: string[]): string[] {
  let kept = features.slice();
  for (const other of features) {
    const implied = impliedBy(other);
    if (implied.length > 0) kept = kept.filter((feature) => feature === other || !implied.includes(feature));
  }
  return kept;
}

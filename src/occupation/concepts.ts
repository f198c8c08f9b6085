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

const tables = new Map<string, Map<string, Concept>>();
const implied = new Map<string, string[]>();
whenGrammarsChange(() => {
  tables.clear();
  implied.clear();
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
  return conceptsOf(typeOf(feature)).get(feature);
}

/** The forms of a concept in every language, folded. */
export function wordsFor(feature: string): string[] {
  const cells = conceptOf(feature)?.cells ?? {};
  return languages().flatMap((language) => parseForms(cells[language] ?? "").map(({ text }) => fold(text)));
}

/** All that follows from a feature, without the feature itself. */
export function impliedBy(feature: string): string[] {
  let features = implied.get(feature);
  if (!features) {
    const concept = conceptOf(feature);
    if (!concept) return [];
    const reached = new Set(concept.implies);
    for (const next of reached) for (const further of conceptOf(next)?.implies ?? []) reached.add(further);
    features = [...reached];
    implied.set(feature, features);
  }
  return features;
}

/** The features that no other one implies. */
export function unimplied(features: string[]): string[] {
  return features.filter(
    (feature) => !features.some((other) => other !== feature && impliedBy(other).includes(feature)),
  );
}

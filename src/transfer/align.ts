import { loadLexicon } from "../lexicon/index.ts";
import { fold, type Language, tidy } from "../text/index.ts";
import { transfer } from "./chart.ts";
import { type Alignment, type Piece, textOf } from "./piece.ts";
import { buildResources, type OwnResources, type Resources } from "./resources.ts";
import { termsOf } from "./silence.ts";
import { isArticle, isGrammatical, splitWords } from "./words.ts";

export interface GlossaryEntry {
  source: string;
  /** PAIRED with terms of the other list, PROPOSED translations that it lacks, or UNTRANSLATED. */
  status: "PAIRED" | "PROPOSED" | "UNTRANSLATED";
  /** Best first. */
  targets: { text: string; alignment: Alignment }[];
  /** The words that the dictionary lacks. */
  uncovered: string[];
}

export interface Glossary {
  /** One for each term of the first list, in its order. */
  entries: GlossaryEntry[];
  /** The terms of the second list that nothing was paired with, and their translations into the first language. */
  leftOver: GlossaryEntry[];
}

/** The other list rules most candidates out at once, so many more can be followed. */
const WIDE_BEAM = 60;
const MOST_PROPOSALS = 3;

/** Pairs two lists of terms that were drawn up apart: a term goes with those of the other list that transfer reaches. */
export function alignTerms(
  sources: { language: Language; terms: string[] },
  targets: { language: Language; terms: string[] },
  own: OwnResources = {},
): Glossary {
  const [forth, back] = [
    buildResources(sources.language, targets.language, own),
    buildResources(targets.language, sources.language, own),
  ];
  const [sourceTerms, targetTerms] = [sources, targets].map(({ terms }) => [...new Set(terms.map(tidy))]);
  const pairs = new Map(sourceTerms.map((term) => [term, [] as GlossaryEntry["targets"]]));
  const paired = new Set<string>();
  const findTargets = finder(targetTerms, forth);
  for (const [term, found] of pairs) found.push(...findTargets(term));
  for (const { text } of [...pairs.values()].flat()) paired.add(text);
  // Some patterns apply in one direction only.
  const findSources = finder(sourceTerms, back);
  for (const term of targetTerms.filter((one) => !paired.has(one))) {
    for (const { text, alignment } of findSources(term)) {
      pairs.get(text)?.push({ text: term, alignment: reversed(alignment) });
      paired.add(term);
    }
  }
  return {
    entries: [...pairs].map(([source, found]) =>
      found.length > 0 ? { source, status: "PAIRED", targets: found, uncovered: [] } : proposal(source, forth),
    ),
    leftOver: targetTerms.filter((term) => !paired.has(term)).map((term) => proposal(term, back)),
  };
}

function finder(terms: string[], resources: Resources): (term: string) => GlossaryEntry["targets"] {
  const { to } = resources;
  const byKey = new Map<string, string[]>();
  const vocabulary = new Set<string>();
  const lemmas = new Map<string, string>();
  const keysOf = (text: string, grammatical: boolean): string[] =>
    splitWords(text, to)
      .filter((word) => !isArticle(word) && (grammatical || !isGrammatical(word, to)))
      .map((word) => {
        if (!lemmas.has(word.text))
          lemmas.set(word.text, word.key === fold(word.text) ? lemmaOf(word.text, to) : word.key);
        return lemmas.get(word.text) as string;
      });
  for (const term of terms) {
    const key = keysOf(term, true).join(" ");
    byKey.set(key, [...(byKey.get(key) ?? []), term]);
    for (const lemma of keysOf(term, false)) vocabulary.add(lemma);
  }
  const admits = (piece: Piece): boolean => keysOf(textOf(piece, to), false).every((lemma) => vocabulary.has(lemma));
  return (term) => {
    const found = new Map<string, Alignment>();
    for (const piece of transfer(term, resources, { beam: WIDE_BEAM, admits })) {
      const candidate = textOf(piece, to);
      const alike = byKey.get(keysOf(candidate, true).join(" ")) ?? [];
      const same = alike.filter((text) => fold(text) === fold(candidate));
      for (const text of same.length > 0 ? same : alike) if (!found.has(text)) found.set(text, piece.alignment);
    }
    return [...found].map(([text, alignment]) => ({ text, alignment }));
  };
}

/** Terms are compared by their lemmas, since two languages need not agree on number. */
function lemmaOf(word: string, language: Language): string {
  const lemmas = loadLexicon(language)
    .readings(word)
    .filter(({ partOfSpeech }) => partOfSpeech === "noun" || partOfSpeech === "adjective")
    .map(({ lemma }) => fold(lemma));
  return lemmas.sort((a, b) => a.length - b.length)[0] ?? fold(word);
}

function proposal(source: string, resources: Resources): GlossaryEntry {
  const found = new Map(
    transfer(source, resources)
      .map((piece) => [textOf(piece, resources.to), piece.alignment] as const)
      .filter(([text], at, all) => all.findIndex(([other]) => other === text) === at),
  );
  const targets = [...found].slice(0, MOST_PROPOSALS).map(([text, alignment]) => ({ text, alignment }));
  if (targets.length > 0) return { source, status: "PROPOSED", targets, uncovered: [] };
  const uncovered = termsOf(source, resources).flatMap(({ listed, text }) => (listed ? [] : text));
  return { source, status: "UNTRANSLATED", targets, uncovered };
}

function reversed({ source, target, rule, parts }: Alignment): Alignment {
  return { source: target, target: source, rule: rule.split(" → ").reverse().join(" → "), parts: parts.map(reversed) };
}

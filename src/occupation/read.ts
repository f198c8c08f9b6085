import { languages, loadGrammar, type Match } from "../grammar/index.ts";
import { type Language, tidy } from "../text/index.ts";
import { occupationIn, type Wording, wordingIn } from "./reading.ts";
import type { Occupation } from "./value.ts";

export interface OccupationPhrase extends Wording {
  value: Occupation;
  language: Language;
}

const LONGEST_PHRASE = 400;

/** What a whole phrase means, as people type it in a question; null where it names no occupation. */
export function readOccupation(phrase: string, language?: Language | null): OccupationPhrase | null {
  if (phrase.length > LONGEST_PHRASE) return null;
  let best: { reading: OccupationPhrase; match: Match } | null = null;
  for (const tried of language ? [language] : languages()) {
    for (const text of recasings(tidy(phrase), tried)) {
      const found = readAsWritten(text, tried);
      if (found && (!best || found.match.variables.length < best.match.variables.length)) best = found;
      if (best?.match.variables.length === 0) return best.reading;
    }
  }
  return best?.reading ?? null;
}

export function readAsWritten(text: string, language: Language): { reading: OccupationPhrase; match: Match } | null {
  const passage = loadGrammar(language).readPhrase(text);
  const match = passage.match("OccupationPhrase", 0, passage.tokens.count);
  return match && { reading: { value: occupationIn(passage, match), language, ...wordingIn(match) }, match };
}

/**
 * Graphs lean on capitals, and questions often go without. The phrase is tried with capitals on the words that must be
 * names, as typed, with capitals on all but function words, and all in capitals, which every listed form answers to.
 */
export function recasings(phrase: string, language: Language): string[] {
  const passage = loadGrammar(language).readPhrase(phrase);
  const capitalised = (graph: string): string => {
    const characters = phrase.split("");
    for (const [at, start] of passage.tokens.starts.entries()) {
      if (passage.opens(graph, at)) characters[start] = characters[start].toUpperCase();
    }
    return characters.join("");
  };
  const typedWithCapitals = phrase !== phrase.toLowerCase();
  return [
    ...new Set([
      typedWithCapitals ? phrase : capitalised("UncommonWord"),
      phrase,
      capitalised("ContentWord"),
      phrase.toUpperCase(),
    ]),
  ];
}

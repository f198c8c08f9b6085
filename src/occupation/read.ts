import { languages, loadGrammar, type Match, spelt } from "../grammar/index.ts";
import { type Language, tidy } from "../text/index.ts";
import { occupationIn, type Wording, wordingIn } from "./reading.ts";
import { isA, isListed, type Occupation } from "./value.ts";

export interface OccupationPhrase extends Wording {
  value: Occupation;
  language: Language;
  /** The phrase, with the capitals that it was read with. */
  text: string;
  /** Its words are those of an office of the state, whether or not they say which state. */
  ofState?: boolean;
}

export const LONGEST_PHRASE = 400;
export const OF_STATE = "level:national";
const MOST_HYPHENATED = 4;
/** Quotation marks around a phrase, and the stop that ends it. */
const ENCLOSING = /^[\s"“«]+|[\s"”»?!.]{1,5}$/g;

/** What a whole phrase means, as people type it in a question; null where it names no occupation. */
export function readOccupation(phrase: string, language?: Language | null): OccupationPhrase | null {
  if (phrase.length > LONGEST_PHRASE) return null;
  const bare = phrase.replace(ENCLOSING, "");
  const asTyped = readRecased(phrase, language) ?? (bare === phrase ? null : readRecased(bare, language));
  if (asTyped && isListed(asTyped.value)) return asTyped;
  // People leave the hyphens out of a place's name: "maire d'aix en provence".
  const words = tidy(bare).split(" ");
  for (let cut = words.length - 2; cut >= Math.max(1, words.length - MOST_HYPHENATED); cut--) {
    const joined = readRecased(`${words.slice(0, cut).join(" ")} ${words.slice(cut).join("-")}`, language);
    if (joined && isListed(joined.value) && joined.value.features.some((feature) => feature.startsWith("place:")))
      return joined;
  }
  return asTyped;
}

function readRecased(phrase: string, language?: Language | null): OccupationPhrase | null {
  let best: { reading: OccupationPhrase; match: Match } | null = null;
  for (const tried of language ? [language] : languages()) {
    // People leave out elisions and contractions too: "maire de Le Havre".
    const spellings = new Set([tidy(phrase), spelt(tidy(phrase), tried)]);
    for (const [attempt, text] of [...spellings].flatMap((one) => recasings(one, tried)).entries()) {
      const found = readAsWritten(text, tried);
      // Capitals on ordinary words may find a listed name; they make no unlisted one out of words that read as they are.
      if (best?.reading.language === tried && text !== tidy(phrase) && attempt > 0 && found?.match.variables.length)
        continue;
      if (found && (!best || unlistedIn(found.match) < unlistedIn(best.match))) best = found;
      if (best && unlistedIn(best.match) === 0) return asListedName(best.reading) ?? best.reading;
    }
  }
  return best?.reading ?? null;
}

/** With no capitals, "banque de france" also reads as any French bank; the institution of that name is meant. */
function asListedName({ text, language, value }: OccupationPhrase): OccupationPhrase | null {
  const names = ({ features }: Occupation, type: string): boolean =>
    features.some((feature) => feature.startsWith(`${type}:`));
  if (!names(value, "body") || !names(value, "country") || names(value, "org")) return null;
  const found = readAsWritten(text.toUpperCase(), language);
  if (!found || unlistedIn(found.match) > 0) return null;
  return names(found.reading.value, "org") && isA(found.reading.value, value) ? { ...found.reading, text } : null;
}

/** The stretches that no table accounts for: those of variables, and those that the graph captures to leave them out. */
function unlistedIn({ variables, captures }: Match): number {
  return variables.length + captures.length;
}

export function readAsWritten(text: string, language: Language): { reading: OccupationPhrase; match: Match } | null {
  const passage = loadGrammar(language).readPhrase(text);
  const read = passage.match("OccupationPhrase", 0, passage.tokens.count);
  const written = read?.variables.length === 0 ? null : passage.match("WrittenPhrase", 0, passage.tokens.count);
  // The graphs that write have lax variables, so they are believed only where they need none.
  const match = written?.variables.length === 0 ? written : read;
  if (!match) return null;
  const fields = match.outputs.filter((output) => output.startsWith("field:"));
  const ofState = match.outputs.includes(OF_STATE);
  return {
    reading: { value: occupationIn(passage, match), language, text, ofState, ...wordingIn(match), fields },
    match,
  };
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

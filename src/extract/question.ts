import { type Capture, captureOf, languages, loadGrammar, type Match, type Passage } from "../grammar/index.ts";
import {
  type Gender,
  isListed,
  type Occupation,
  occupationIn,
  readOccupation,
  recasings,
} from "../occupation/index.ts";
import { type Language, tidy } from "../text/index.ts";
import { ENOUGH } from "./evidence.ts";
import type { PersonName } from "./extraction.ts";
import { nameIn, statedGender } from "./names.ts";

export interface AskedName {
  name: PersonName;
  /** Only where an honorific shows it. */
  gender: Gender | null;
}

export interface Question {
  name: PersonName | null;
  gender: Gender | null;
  occupation: Occupation | null;
}

const LONGEST_QUESTION = 400;

/** A name as someone types it: with or without honorifics and capitals. Nearly any few words can be one. */
export function parseName(phrase: string, language?: Language | null): AskedName | null {
  const found = heaviestName(phrase, language);
  return found && askedName(found.passage, found.match);
}

function heaviestName(phrase: string, language?: Language | null): { passage: Passage; match: Match } | null {
  const capitalised = tidy(phrase).replace(/(?<![\p{L}'])\p{Ll}/gu, (letter) => letter.toUpperCase());
  return heaviest(
    "NamePhrase",
    language,
    () => (phrase === phrase.toLowerCase() ? [capitalised] : [tidy(phrase), capitalised]),
    phrase,
  );
}

/** What a phrase asks about: an occupation, else an occupation with a name, else a name. */
export function parseQuestion(phrase: string, language?: Language | null): Question | null {
  const reading = readOccupation(phrase, language);
  const named = heaviestName(phrase, language);
  const readsAsListed = reading !== null && isListed(reading.value);
  // "James Baker" could be a baker at James's, but it is a name first.
  if (named && named.match.weight >= ENOUGH && !readsAsListed)
    return { ...askedName(named.passage, named.match), occupation: null };
  const both = heaviest("Question", language, (tried) => recasings(tidy(phrase), tried).slice(0, 3), phrase);
  if (both && !readsAsListed) {
    const { passage, match } = both;
    const occupation = occupationIn(passage, captureOf(match, "occupation") as Capture);
    const tellsMore =
      !reading ||
      (isListed(occupation) && occupation.features.length >= reading.value.features.length && match.weight > 0);
    if (tellsMore) return { ...askedName(passage, captureOf(match, "person") as Capture), occupation };
  }
  if (reading) return { name: null, gender: null, occupation: reading.value };
  return named && { ...askedName(named.passage, named.match), occupation: null };
}

function askedName(passage: Passage, capture: Capture): AskedName {
  return { name: nameIn(passage, captureOf(capture, "name") as Capture), gender: statedGender(capture.outputs) };
}

function heaviest(
  graph: string,
  language: Language | null | undefined,
  spellings: (language: Language) => string[],
  phrase: string,
): { passage: Passage; match: Match } | null {
  if (phrase.length > LONGEST_QUESTION) return null;
  let best: { passage: Passage; match: Match } | null = null;
  for (const tried of language ? [language] : languages()) {
    for (const text of spellings(tried)) {
      const passage = loadGrammar(tried).readPhrase(text);
      const match = passage.match(graph, 0, passage.tokens.count);
      if (match && (!best || match.weight > best.match.weight)) best = { passage, match };
    }
  }
  return best;
}

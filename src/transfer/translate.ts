import { languages } from "../grammar/index.ts";
import {
  type Gender,
  LONGEST_PHRASE,
  literalFields,
  type OccupationPhrase,
  readAsWritten,
  readOccupation,
  renderOccupation,
} from "../occupation/index.ts";
import { fold, type Language, tidy } from "../text/index.ts";
import { transfer } from "./chart.ts";
import { formGender, invertedPieces } from "./inversion.ts";
import { namePieces } from "./leaves.ts";
import type { Piece } from "./piece.ts";
import { loadResources, type Resources } from "./resources.ts";
import { silentTerms, type Term, termsOf, without } from "./silence.ts";
import { confirmedFirst, type Translation, translationOf } from "./translation.ts";
import { splitWords } from "./words.ts";

export interface TranslationRequest {
  from?: Language | null;
  to: Language;
  /** Left out: the one that the phrase shows, else the unmarked form. */
  gender?: Gender | null;
}

const MOST_TRANSLATIONS = 8;
/** A longer pile of nouns can be grouped in too many ways, and is no title. */
const MOST_TERMS = 9;
/** A candidate this much dearer than the best has its parts wrongly grouped, even if it is good French or English. */
const MARGIN = 1.05;

/** Best first; empty where the phrase names no occupation. Into the same language, it lists synonyms. */
export function translateOccupation(typed: string, { from, to, gender = null }: TranslationRequest): Translation[] {
  if (typed.length > LONGEST_PHRASE) return [];
  const guessed = readOccupation(typed, from);
  if (guessed?.language === to) return rendered(guessed, to, gender, []);
  const reading = guessed && withoutGuessedNames(guessed, tidy(typed));
  for (const language of guessed ? [guessed.language] : from ? [from] : languages()) {
    if (language === to) continue;
    const resources = loadResources(language, to);
    const text = reading?.text ?? tidy(typed);
    const found = inFull(text, reading, resources, gender);
    if (found.length > 0) return found;
    const broader = inPart(text, reading, resources, gender);
    if (broader.length > 0) return broader;
  }
  if (!guessed) return [];
  const uncovered = Object.values(guessed.value.spellings).map((name) => name.toLowerCase());
  return rendered({ ...guessed, value: { ...guessed.value, spellings: {} } }, to, gender, uncovered);
}

/** A question may go without capitals, but a word that is copied as a name must have come with one. */
function withoutGuessedNames(reading: OccupationPhrase, typed: string): OccupationPhrase | null {
  const fields = literalFields(reading.value).map(({ feature }) => feature);
  const names = Object.entries(reading.value.spellings).filter(([feature]) => !fields.includes(feature));
  if (names.every(([, spelling]) => typed.includes(spelling))) return reading;
  return readAsWritten(typed, reading.language)?.reading ?? null;
}

function inFull(
  text: string,
  reading: OccupationPhrase | null,
  resources: Resources,
  gender: Gender | null,
): Translation[] {
  const inverted = reading ? invertedPieces(reading, resources, gender) : [];
  if (inverted.length > 0 && inverted[0].alignment.parts.length === 0)
    return inverted.map((piece) => translationOf(piece, reading, resources.to));

  const asked = gender ?? reading?.gender ?? null;
  const morePieces = (stretch: string): Piece[] => {
    // One word that is a role is in the dictionary already.
    const isRole = resources.dictionary.get(fold(stretch))?.some(({ feature }) => feature?.startsWith("role:"));
    const part =
      stretch === text || (isRole && !stretch.includes(" ")) ? null : readAsWritten(stretch, resources.from)?.reading;
    if (!part) return [];
    return [...invertedPieces(part, resources, null), ...(asked ? invertedPieces(part, resources, asked) : [])];
  };
  const transferred =
    (inverted.length > 0 && reading?.status === "CURRENT") || termsOf(text, resources).length > MOST_TERMS
      ? []
      : transfer(text, resources, { gender: formGender(asked), morePieces, beam: asked ? 16 : 10 }).filter(
          ({ tags, regendered }) => tags.includes("person") && regendered === (asked !== null),
        );
  const pieces = [...inverted, ...transferred].sort((a, b) => a.cost - b.cost);
  const likely = pieces.filter(({ cost }) => cost <= pieces[0].cost + MARGIN);
  const translations = likely.map((piece) => translationOf(piece, reading, resources.to));
  const distinct = translations.filter(({ text }, at) => translations.findIndex((one) => one.text === text) === at);
  return confirmedFirst(distinct).slice(0, MOST_TRANSLATIONS);
}

/** The phrase less its unknown words, or else the nearest value that the target grammar can say. */
function inPart(
  text: string,
  reading: OccupationPhrase | null,
  resources: Resources,
  gender: Gender | null,
): Translation[] {
  const terms = termsOf(text, resources);
  const isName = (term: Term): boolean => namePieces(splitWords(term.text, resources.from), "", resources).length > 0;
  const unknown = terms.filter((term) => !term.listed && !isName(term));
  const uncovered = unknown.map((term) => term.text);
  if (reading) {
    const fields = literalFields(reading.value).map((field) => field.text);
    const unsaid = terms.filter((term) => fields.some((field) => field.includes(term.text)));
    const left = [...unsaid, ...silentTerms(reading, resources)].sort((a, b) => a.start - b.start);
    const shortened = left.some((term) => term.listed) ? withoutTerms(text, unknown, resources, gender) : [];
    return shortened.length > 0
      ? shortened.map((translation) => ({ ...translation, method: "BROADER", uncovered }))
      : rendered(reading, resources.to, gender, [...new Set(left.map((term) => term.text))]);
  }
  // A phrase that is mostly unknown is no occupation with a rare word in it.
  if (unknown.length * 2 > terms.length || terms.length > MOST_TERMS) return [];
  return withoutTerms(text, unknown, resources, gender).map((one) => ({ ...one, method: "BROADER", uncovered }));
}

function withoutTerms(text: string, terms: Term[], resources: Resources, gender: Gender | null): Translation[] {
  if (terms.length === 0) return [];
  for (const keepsLead of [true, false]) {
    const shorter = tidy(
      terms.reduceRight((rest, term) => without(rest, keepsLead ? { ...term, lead: term.start } : term), text),
    );
    const found = inFull(shorter, readAsWritten(shorter, resources.from)?.reading ?? null, resources, gender);
    if (found.length > 0) return found;
  }
  return [];
}

function rendered(reading: OccupationPhrase, to: Language, gender: Gender | null, uncovered: string[]): Translation[] {
  const wording = { ...reading, gender: gender ?? reading.gender };
  const { texts, lost, readsBack } = renderOccupation(reading.value, to, wording);
  return texts.map((text) => ({
    text,
    method: lost.length + uncovered.length === 0 ? "INVERSION" : "BROADER",
    confirmedBy: readsBack ? "GRAMMAR" : null,
    doubts: readsBack ? [] : [text],
    lost,
    uncovered,
    alignment: { source: reading.text, target: text, rule: "grammar", parts: [] },
  }));
}

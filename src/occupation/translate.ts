import type { Language } from "../text/index.ts";
import { closeOccupation } from "./close.ts";
import { essentialFeatures, hypernymsOf } from "./lattice.ts";
import { readOccupation } from "./read.ts";
import type { Wording } from "./reading.ts";
import { isLiteralField } from "./scopes.ts";
import { type Gender, type Occupation, occupationKey } from "./value.ts";
import { draftPhrases, readsBack } from "./write.ts";

export interface Translation {
  text: string;
  /** False for the nearest broader occupation, where the language has no equivalent. */
  exact: boolean;
  /** The features that the translation does not say. */
  lost: string[];
}

/** How a language says a value, or else the nearest broader one. */
export interface Rendering {
  /** Best first. */
  texts: string[];
  /** The features that the texts do not say. */
  lost: string[];
  /** False where the language has one word for two roles, and reads the texts as the other. */
  readsBack: boolean;
}

const MOST_VALUES_TRIED = 30;
/** What a phrase can do without, the least missed first. */
const EXPENDABLE = [/field:"/, /grade:/, /^(?:[a-z]+\/)*field:/, /body:/, /^(?!of\/)(?:[a-z]+\/)*(?:place|country):/];

/** Best first; empty where the phrase names no occupation. Into the same language, it lists synonyms. */
export function translateOccupation(
  phrase: string,
  { from, to, gender }: { from?: Language | null; to: Language; gender?: Gender | null },
): Translation[] {
  const reading = readOccupation(phrase, from);
  if (!reading) return [];
  const value = reading.language === to ? reading.value : withoutFieldSpellings(reading.value);
  const { texts, lost } = renderOccupation(value, to, { ...reading, gender: gender ?? reading.gender });
  return texts.map((text) => ({ text, exact: lost.length === 0, lost }));
}

/** An unlisted name carries over as it is spelt; an unlisted field is words of its own language. */
export function withoutFieldSpellings({ features, spellings }: Occupation): Occupation {
  return { features, spellings: Object.fromEntries(Object.entries(spellings).filter(([key]) => !isLiteralField(key))) };
}

/**
 * The best phrase for a value, or else for the nearest broader one, followed in brackets by the unlisted words that it
 * leaves out. The grammars write an unlisted field only in words of their own language; any other stands in quotes.
 */
export function labelOccupation(value: Occupation, language: Language, gender?: Gender | null): string {
  const { texts, lost } = renderOccupation(value, language, { gender });
  const unsaid = lost
    .filter((feature) => feature in value.spellings)
    .map((feature) => (isLiteralField(feature) ? `“${value.spellings[feature]}”` : value.spellings[feature]));
  const text = texts[0] ?? essentialFeatures(value).join(" ");
  return texts.length > 0 && unsaid.length > 0 ? `${text} (${unsaid.join(", ")})` : text;
}

export function renderOccupation(start: Occupation, language: Language, wording: Partial<Wording>): Rendering {
  for (const value of broadening(start)) {
    const drafts = draftInAnyGender(value, language, wording);
    if (drafts.length === 0) continue;
    const sure = drafts.filter((text) => readsBack(text, language, value));
    const lost = essentialFeatures(start).filter((feature) => !value.features.includes(feature));
    return { texts: sure.length > 0 ? sure : drafts, lost, readsBack: sure.length > 0 };
  }
  return { texts: [], lost: essentialFeatures(start), readsBack: false };
}

/** The value, then broader ones, the nearest first; the search is bounded, and ends on the role alone. */
function* broadening(start: Occupation): Generator<Occupation> {
  const queue = new Map([[occupationKey(start), start]]);
  let tried = 0;
  for (const value of queue.values()) {
    yield value;
    if (++tried === MOST_VALUES_TRIED) break;
    const broader = hypernymsOf(value).sort((a, b) => harm(value, a) - harm(value, b));
    for (const other of broader) queue.set(occupationKey(other), other);
  }
  const features = essentialFeatures(start).filter((feature) => feature.startsWith("role:"));
  for (const feature of features) yield closeOccupation({ features: [feature], spellings: {} });
}

function harm(value: Occupation, broader: Occupation): number {
  const dropped = essentialFeatures(value).filter((feature) => !broader.features.includes(feature));
  const ranks = dropped.map((feature) => EXPENDABLE.findIndex((pattern) => pattern.test(feature)));
  return ranks.reduce((sum, rank) => sum + (rank < 0 ? EXPENDABLE.length : rank), 0);
}

/** Some titles exist in one gender only. */
function draftInAnyGender(value: Occupation, language: Language, wording: Partial<Wording>): string[] {
  const texts = draftPhrases(value, language, wording);
  const gender = wording.gender === "FEMININE" ? "MASCULINE" : "FEMININE";
  return texts.length > 0 ? texts : draftPhrases(value, language, { ...wording, gender });
}

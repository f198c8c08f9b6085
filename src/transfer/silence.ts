import { classMask, loadLexicon } from "../lexicon/index.ts";
import { essentialFeatures, type OccupationPhrase, occupationKey, readOccupation } from "../occupation/index.ts";
import type { Span } from "../text/index.ts";
import { sensesOf } from "./leaves.ts";
import type { Resources } from "./resources.ts";
import { isGrammatical, splitWords, type Word } from "./words.ts";

/** A word, or the words of one entry of the dictionary. */
export interface Term extends Span {
  text: string;
  /** Where the prepositions and articles before it start. */
  lead: number;
  listed: boolean;
  /** What the vocabulary makes of it. */
  features: string[];
}

const LONGEST_TERM = 10;
const CONJUNCTION = classMask("conjunction");

/** Cuts a phrase into terms, the longest first, leaving out grammatical words. */
export function termsOf(text: string, resources: Resources): Term[] {
  const words = splitWords(text, resources.from);
  const terms: Term[] = [];
  for (let at = 0; at < words.length; ) {
    let length = Math.min(LONGEST_TERM, words.length - at);
    while (length > 1 && sensesOf(words.slice(at, at + length), resources).length === 0) length--;
    const senses = sensesOf(words.slice(at, at + length), resources);
    if (senses.length > 0 || !isGrammatical(words[at], resources.from)) {
      const [start, end] = [words[at].start, words[at + length - 1].end];
      const features = senses.flatMap(({ feature }) => feature ?? []);
      const lead = terms.at(-1)?.end ?? 0;
      terms.push({ text: text.slice(start, end), start, end, lead, listed: senses.length > 0, features });
    }
    at += length;
  }
  return terms;
}

export function without(text: string, { lead, end }: Term): string {
  return `${text.slice(0, lead)} ${text.slice(end)}`.trim();
}

/**
 * The terms that the grammar read and made nothing of, such as "outgoing": the phrase means the same without them.
 * "French" is not among them in "the French mayor of Blois", since the value still says it.
 */
export function silentTerms(reading: OccupationPhrase, resources: Resources): Term[] {
  const { text, language, value } = reading;
  const terms = termsOf(text, resources);
  const spelt = Object.values(value.spellings);
  const isSaid = (term: Term): boolean =>
    spelt.some((spelling) => spelling.includes(term.text)) ||
    term.features.some((feature) => value.features.some((said) => said === feature || said.endsWith(`/${feature}`)));
  return terms.filter((term) => {
    if (terms.length === 1 || isSaid(term)) return false;
    const shorter = [without(text, term), without(text, { ...term, lead: term.start })];
    return [...new Set(shorter)].some((phrase) => {
      const other = readOccupation(phrase, language);
      return other !== null && meaningOf(other) === meaningOf(reading);
    });
  });
}

function meaningOf({ value, status, acting }: OccupationPhrase): string {
  return `${occupationKey(value)} ${status} ${acting}`;
}

/** In "trade policy director", one field qualifies the other: a set cannot say so, and would write "trade and policy". */
export function flattensFields({ text, language, value }: OccupationPhrase): boolean {
  const isCoordinator = (word: Word): boolean =>
    [",", "&"].includes(word.key) || (loadLexicon(language).classesOf(word.text) & CONJUNCTION) !== 0;
  const fields = essentialFeatures(value).filter((feature) => feature.startsWith("field:"));
  return fields.length > 1 && !splitWords(text, language).some(isCoordinator);
}

/** The capital of "Western diplomat" makes the grammar see an employer. */
export function namesAnAdjective({ text, value }: OccupationPhrase, resources: Resources): boolean {
  return Object.values(value.spellings).some(
    (name) =>
      sensesOf(splitWords(name, resources.from), resources).some(({ tags }) => tags.includes("quality")) &&
      !followsPreposition(name, text, resources),
  );
}

/** Whether some words stand in a complement, rather than beside the head. */
export function followsPreposition(words: string, text: string, resources: Resources): boolean {
  const terms = termsOf(text, resources);
  const upToThem = terms.slice(1, terms.findIndex((term) => term.text === words) + 1);
  return upToThem.some(({ lead, start }) => text.slice(lead, start).trim() !== "");
}

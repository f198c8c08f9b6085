import { fold, type Language, tidy } from "../text/index.ts";
import { type ListedForm, listedForms } from "./forms.ts";
import { type OccupationPhrase, readOccupation } from "./read.ts";
import { occupationKey } from "./value.ts";

const FORMS_TRIED = 80;
const LONGEST_FORM = 5;

export interface Completion extends OccupationPhrase {
  /** The last words became a title or a field. Any name reads after a title, so only holders show that it makes sense. */
  plausible: boolean;
}

/** The listed occupations that a phrase can be the start of: its last words are completed from the vocabulary. */
export function completeOccupation(typed: string, language: Language): Completion[] {
  const phrase = tidy(typed);
  const starts = [...phrase.matchAll(/(?<=^|[ '])[^ ']/g)].map(({ index }) => index).slice(-LONGEST_FORM);
  const found = new Map<string, Completion>();
  for (const start of starts) {
    for (const form of formsStartingWith(phrase.slice(start), language, start === 0).slice(0, FORMS_TRIED)) {
      const completed = phrase.slice(0, start) + form.text;
      const reading = readOccupation(completed, language);
      if (!reading || Object.keys(reading.value.spellings).length > 0) continue;
      const { features } = reading.value;
      if (!isTitle(form) && !features.some((feature) => feature.endsWith(form.features[0]))) continue;
      const plausible = isTitle(form) || form.features[0].startsWith("field:");
      const key = occupationKey(reading.value);
      if (!found.has(key)) found.set(key, { ...reading, text: completed, plausible });
    }
  }
  return [...found.values()];
}

/** The fields, bodies, institutions and places whose names start so, as features, the shortest name first. */
export function completeConcept(typed: string, language: Language): string[] {
  const forms = formsStartingWith(tidy(typed), language, false).filter((form) => !isTitle(form));
  return [...new Set(forms.flatMap(({ features }) => features))];
}

function formsStartingWith(start: string, language: Language, titlesOnly: boolean): ListedForm[] {
  const folded = fold(start);
  return listedForms(language)
    .filter((form) => form.standard && form.folded.startsWith(folded) && (!titlesOnly || isTitle(form)))
    .sort((a, b) => a.text.length - b.text.length);
}

function isTitle({ features }: ListedForm): boolean {
  return features[0].startsWith("role:");
}

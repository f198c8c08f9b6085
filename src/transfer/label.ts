import { type Gender, labelOccupation, literalFields, type Occupation } from "../occupation/index.ts";
import type { Language } from "../text/index.ts";
import { valuePieces } from "./inversion.ts";
import { textOf } from "./piece.ts";
import { loadResources } from "./resources.ts";

/** The label of a value, with its unlisted field translated where the dictionary covers it, and else quoted. */
export function translateLabel(value: Occupation, language: Language, gender: Gender | null = null): string {
  const foreign = literalFields(value).find((field) => field.language !== language);
  if (foreign) {
    const wording = { status: "CURRENT", acting: false, plural: false, gender } as const;
    const reading = { ...wording, value, language: foreign.language, text: foreign.text };
    const [best] = valuePieces(reading, loadResources(foreign.language, language));
    if (best) return textOf(best, language);
  }
  return labelOccupation(value, language, gender);
}

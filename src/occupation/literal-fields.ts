import type { Language } from "../text/index.ts";
import { prefixOf } from "./scopes.ts";
import type { Occupation } from "./value.ts";

/** A field that no table lists. Unlike an unlisted name, it is words of one language, which its spelling starts with. */
export interface LiteralField {
  feature: string;
  language: Language;
  text: string;
}

export function isLiteralField(feature: string): boolean {
  return feature.startsWith('field:"', prefixOf(feature).length);
}

export function fieldSpelling(language: Language, text: string): string {
  return `${language}:${text}`;
}

export function literalFields({ spellings }: Occupation): LiteralField[] {
  return Object.entries(spellings)
    .filter(([feature]) => isLiteralField(feature))
    .map(([feature, spelling]) => {
      const cut = spelling.indexOf(":");
      return { feature, language: spelling.slice(0, Math.max(cut, 0)), text: spelling.slice(cut + 1) };
    });
}

export function withFieldSpelling(value: Occupation, feature: string, language: Language, text: string): Occupation {
  return { ...value, spellings: { ...value.spellings, [feature]: fieldSpelling(language, text) } };
}

/** The text of each quoted feature that a language can print: every name, and the fields in its own words. */
export function textsIn(value: Occupation, language: Language): Record<string, string> {
  const names = Object.entries(value.spellings).filter(([feature]) => !isLiteralField(feature));
  const fields = literalFields(value).filter((field) => field.language === language);
  return Object.fromEntries([...names, ...fields.map(({ feature, text }) => [feature, text])]);
}

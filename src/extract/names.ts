import { type Capture, captureOf, outputOf, type Passage } from "../grammar/index.ts";
import { editDistance } from "../lexicon/index.ts";
import type { Gender } from "../occupation/index.ts";
import { fold } from "../text/index.ts";
import type { PersonName } from "./extraction.ts";

/** The parts of a name that a name graph matched. Without parts, all of it is taken as the surname. */
export function nameIn(passage: Passage, name: Capture): PersonName {
  const textOf = (capture: Capture): string => recased(passage.textOf(capture));
  const suffix = captureOf(name, "suffix");
  const surname = captureOf(name, "surname") ?? name;
  const given = name.captures.filter(({ label }) => label === "given");
  const parts = [...given, surname].sort((a, b) => a.from - b.from).map(textOf);
  const suffixText = suffix ? passage.textOf(suffix) : null;
  return {
    text: [...parts, ...(suffixText ? [suffixText] : [])].join(" "),
    given: given.flatMap((capture) => textOf(capture).split(/ |(?<=\.)(?=\p{L})/u)),
    surname: textOf(surname),
    suffix: suffixText,
  };
}

const PLAINLY_CASED = /^[A-Z][a-z]+$/;

/** "VARNEL" becomes "Varnel". Two capitals are more likely initials. */
function recased(text: string): string {
  if (PLAINLY_CASED.test(text)) return text;
  return text.replace(/(?<!\p{L})\p{Lu}{3,}(?!\p{L})/gu, (word) => word[0] + word.slice(1).toLowerCase());
}

/** The words by which a name can be recognised in part, folded, with a hyphenated word as one. */
export function nameWords(text: string): string[] {
  if (PLAINLY_CASED.test(text)) return [text.toLowerCase()];
  return fold(text)
    .replace(/\.-/g, "-")
    .split(/[ .,]+/)
    .filter(Boolean);
}

const SHORTEST_MISPRINTED = 6;

/** One slip inside a long word. At its end, a letter more or less makes another name: Martin, Martine. */
export function isMisprintOf(word: string, surname: string): boolean {
  if (
    Math.min(word.length, surname.length) < SHORTEST_MISPRINTED ||
    word[0] !== surname[0] ||
    word.at(-1) !== surname.at(-1)
  )
    return false;
  return editDistance(word, surname, 1) === 1;
}

export function statedGender(outputs: string[]): Gender | null {
  return outputs.includes("gender:feminine") ? "FEMININE" : outputs.includes("gender:masculine") ? "MASCULINE" : null;
}

/** What the first name suggests. */
export function guessedGender(name: Capture): Gender | null {
  const first = captureOf(name, "given");
  return ((first && outputOf(first, "guess")?.toUpperCase()) as Gender | undefined) ?? null;
}

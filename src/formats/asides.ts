/** Paragraphs that a site puts among those of a story, and that are no part of it. */
import { nameKey, namesOf } from "./names.ts";

const LONGEST_POINTER = 300;

/** Whether a paragraph only sends the reader elsewhere: "Related: …", "Lire la suite". */
export function isPointer(paragraph: string): boolean {
  if (paragraph.length > LONGEST_POINTER) return false;
  return namesOf("pointer").includes(nameKey(paragraph.split(/[:|»>\n]/)[0]));
}

/** Whether a paragraph stands for the part that only subscribers see. */
export function isPaywall(paragraph: string): boolean {
  const key = paragraph.length > LONGEST_POINTER / 2 ? "" : nameKey(paragraph);
  return namesOf("paywall").some((phrase) => key.includes(phrase));
}

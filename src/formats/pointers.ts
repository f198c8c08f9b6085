import { nameKey, namesOf } from "./names.ts";

const LONGEST_POINTER = 300;

/** Whether a paragraph only sends the reader elsewhere: "Related: …", "Lire la suite". */
export function isPointer(paragraph: string): boolean {
  if (paragraph.length > LONGEST_POINTER) return false;
  return namesOf("pointer").includes(nameKey(paragraph.split(/[:|»>\n]/)[0]));
}

export function isPaywall(paragraph: string): boolean {
  const key = paragraph.length > LONGEST_POINTER / 2 ? "" : nameKey(paragraph);
  return namesOf("paywall").some((phrase) => key.includes(phrase));
}

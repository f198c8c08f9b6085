import type { Language } from "../text/index.ts";
import { closeOccupation } from "./close.ts";
import { essentialFeatures, hypernymsOf } from "./lattice.ts";
import { readOccupation } from "./read.ts";
import type { Wording } from "./reading.ts";
import { prefixOf } from "./scopes.ts";
import { type Gender, type Occupation, occupationKey } from "./value.ts";
import { writeOccupation } from "./write.ts";

export interface Translation {
  text: string;
  /** False for the nearest broader occupation, where the language has no equivalent. */
  exact: boolean;
  /** The features that the translation does not say. */
  lost: string[];
}

const MOST_VALUES_TRIED = 40;

/** Best first; empty where the phrase names no occupation. Into the same language, it lists synonyms. */
export function translateOccupation(
  phrase: string,
  { from, to, gender }: { from?: Language | null; to: Language; gender?: Gender | null },
): Translation[] {
  const reading = readOccupation(phrase, from);
  if (!reading) return [];
  const { value } = reading;
  // An unlisted name carries over as it is spelt; an unlisted field is words of the other language.
  const features = value.features.filter(
    (feature) => reading.language === to || !feature.startsWith(`${prefixOf(feature)}field:"`),
  );
  const found = nearestPhrases(closeOccupation({ ...value, features }), to, {
    ...reading,
    gender: gender ?? reading.gender,
  });
  if (!found) return [];
  const lost = essentialFeatures(value).filter((feature) => !found.value.features.includes(feature));
  return found.texts.map((text) => ({ text, exact: lost.length === 0, lost }));
}

/** The best phrase for a value, or else for the nearest broader one, followed by the names that it leaves out. */
export function labelOccupation(value: Occupation, language: Language, gender?: Gender | null): string {
  const found = nearestPhrases(value, language, { gender });
  if (!found) return essentialFeatures(value).join(" ");
  const unsaid = Object.entries(value.spellings).filter(([feature]) => !found.value.features.includes(feature));
  return unsaid.length === 0
    ? found.texts[0]
    : `${found.texts[0]} (${unsaid.map(([, spelling]) => spelling).join(", ")})`;
}

function nearestPhrases(
  start: Occupation,
  language: Language,
  wording: Partial<Wording>,
): { value: Occupation; texts: string[] } | null {
  const queue = new Map([[occupationKey(start), start]]);
  let tried = 0;
  for (const value of queue.values()) {
    const texts = writeInAnyGender(value, language, wording);
    if (texts.length > 0) return { value, texts };
    if (++tried === MOST_VALUES_TRIED) break;
    for (const broader of hypernymsOf(value)) queue.set(occupationKey(broader), broader);
  }
  const role = closeOccupation({
    features: start.features.filter((feature) => feature.startsWith("role:")),
    spellings: {},
  });
  const texts = writeInAnyGender(role, language, wording);
  return texts.length > 0 ? { value: role, texts } : null;
}

/** Some titles exist in one gender only. */
function writeInAnyGender(value: Occupation, language: Language, wording: Partial<Wording>): string[] {
  const texts = writeOccupation(value, language, wording);
  return texts.length > 0
    ? texts
    : writeOccupation(value, language, {
        ...wording,
        gender: wording.gender === "FEMININE" ? "MASCULINE" : "FEMININE",
      });
}

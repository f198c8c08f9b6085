import { invert, loadGrammar, type Phrase } from "../grammar/index.ts";
import type { Language } from "../text/index.ts";
import { closeOccupation } from "./close.ts";
import { otherRolesFor } from "./equivalences.ts";
import { readAsWritten } from "./read.ts";
import type { Wording } from "./reading.ts";
import { mapScopes, unranked } from "./scopes.ts";
import { type Occupation, occupationKey } from "./value.ts";

const MOST_PHRASES = 10;

/** The phrases that a language's grammar has for exactly this value, best first. There may be none. */
export function writeOccupation(value: Occupation, language: Language, wording: Partial<Wording> = {}): string[] {
  const said = [
    ...(wording.status && wording.status !== "CURRENT" ? [`status:${wording.status.toLowerCase()}`] : []),
    ...(wording.acting ? ["manner:acting"] : []),
  ];
  const agreement = [
    `form:${(wording.gender ?? "MASCULINE").toLowerCase()}`,
    wording.plural ? "form:plural" : "form:singular",
  ];
  const phrases = invert(loadGrammar(language), "OccupationPhrase", {
    features: [...new Set(mapScopes(value.features, sayable)), ...said],
    texts: value.spellings,
    agreement: (prefix) => (prefix === "" ? agreement : ["form:masculine", "form:singular"]),
  });
  const key = occupationKey(value);
  const exact = phrases.filter(({ outputs }) => {
    const features = outputs.filter((output) => !said.includes(output));
    return (
      features.length + said.length === outputs.length &&
      occupationKey(closeOccupation({ features, spellings: {} })) === key
    );
  });
  const texts = [
    ...new Set(exact.filter((phrase) => !exact.some((other) => saysMore(phrase, other))).map(({ text }) => text)),
  ];
  const candidates = texts.slice(0, MOST_PHRASES);
  const readingBack = candidates.filter((text) => {
    const found = readAsWritten(text, language);
    return found !== null && occupationKey(found.reading.value) === key;
  });
  // A word that the language has for two roles reads back as only one of them, and still translates both.
  return readingBack.length > 0 ? readingBack : candidates;
}

function sayable(own: string[]): string[] {
  const features = unranked(own);
  return [...features, ...otherRolesFor(features)];
}

/** "The French mayor of Blois" says nothing that "the mayor of Blois" does not. */
function saysMore({ outputs }: Phrase, other: Phrase): boolean {
  return outputs.length > other.outputs.length && other.outputs.every((output) => outputs.includes(output));
}

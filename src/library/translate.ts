export interface TranslateOptions {
  /** The language to write in, such as `fr`, `fr-CA` or `French`. That of the phrase gives its synonyms. */
  to: string;
  /** By default it is worked out. */
  from?: string;
  /** The holder's. By default, the one that the phrase shows. */
  gender?: "FEMININE" | "MASCULINE";
}

export interface Translation {
  text: string;
  /** BROADER where it says less than the phrase: `lostFeatures` and `uncoveredWords` tell what. */
  method: "INVERSION" | "TRANSFER" | "BROADER";
  /** What in the target language bears it out; null for a mere proposal. */
  confirmedBy: "GRAMMAR" | "DICTIONARY" | "ARTICLES" | null;
  /** The features that it does not say. */
  lostFeatures: string[];
  /** The words of the phrase that nothing translates. */
  uncoveredWords: string[];
}

/** The phrases that a language has for an occupation, best first; none where the phrase names no occupation. */
export async function translate(phrase: string, options: TranslateOptions): Promise<Translation[]> {
  const { parseLanguage } = await import("../formats/index.ts");
  const { knownLanguage } = await import("../grammar/index.ts");
  const { translateOccupation } = await import("../transfer/index.ts");
  const { to, from, gender } = Object(options) as TranslateOptions;
  if (typeof phrase !== "string" || !to) throw new TypeError('translate takes a phrase and { to: "fr" }');
  if (gender && gender !== "FEMININE" && gender !== "MASCULINE") {
    throw new TypeError('a gender is "FEMININE" or "MASCULINE"');
  }
  const codeOf = (language: string): string => knownLanguage(parseLanguage(language));
  const found = translateOccupation(phrase, { to: codeOf(to), from: from && codeOf(from), gender });
  return found.map(({ text, method, confirmedBy, lost, uncovered }) => {
    return { text, method, confirmedBy, lostFeatures: lost, uncoveredWords: uncovered };
  });
}

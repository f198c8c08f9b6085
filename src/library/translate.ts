export interface TranslateOptions {
  /** The language to write in, such as `fr`. That of the phrase gives its synonyms. */
  to: string;
  /** By default it is worked out. */
  from?: string;
  /** The holder's. By default, the one that the phrase shows. */
  gender?: "FEMININE" | "MASCULINE";
}

export interface Translation {
  text: string;
  /** BROADER where it says less than the phrase: `lost` and `uncovered` tell what. */
  method: "INVERSION" | "TRANSFER" | "BROADER";
  /** What in the target language bears it out; null for a mere proposal. */
  confirmedBy: "GRAMMAR" | "DICTIONARY" | "ARTICLES" | null;
  /** The features that it does not say. */
  lost: string[];
  /** The words of the phrase that nothing translates. */
  uncovered: string[];
}

/** The phrases that a language has for an occupation, best first; none where the phrase names no occupation. */
export async function translate(phrase: string, options: TranslateOptions): Promise<Translation[]> {
  const { languages } = await import("../grammar/index.ts");
  const { translateOccupation } = await import("../transfer/index.ts");
  const { to, from, gender } = Object(options) as TranslateOptions;
  if (typeof phrase !== "string" || !to) throw new TypeError('translate takes a phrase and { to: "fr" }');
  const unknown = [to, from].find((code) => code && !languages().includes(code));
  if (unknown)
    throw new Error(`there is no grammar for "${unknown}"; there are grammars for ${languages().join(", ")}`);
  if (gender && gender !== "FEMININE" && gender !== "MASCULINE") {
    throw new TypeError('a gender is "FEMININE" or "MASCULINE"');
  }
  return translateOccupation(phrase, { to, from, gender });
}

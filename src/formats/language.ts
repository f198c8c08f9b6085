import type { Language } from "../text/index.ts";
import { nameKey } from "./names.ts";

/** With fewer lower-case words than this, what a file declares is more telling than its text. */
const FEWEST_WORDS = 25;
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

let codesByName: Map<string, Language> | undefined;

/** By the language's name in English, in French or in itself. */
function codeNamed(name: string): Language | undefined {
  if (!codesByName) {
    const namesIn = (locale: string): Intl.DisplayNames =>
      new Intl.DisplayNames(locale, { type: "language", fallback: "none" });
    const [english, french] = [namesIn("en"), namesIn("fr")];
    const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter(
      (code) => english.of(code) && new Intl.Locale(code).language === code,
    );
    codesByName = new Map(
      codes.flatMap((code) => [english, french, namesIn(code)].map((names) => [nameKey(names.of(code) ?? code), code])),
    );
  }
  return codesByName.get(nameKey(name));
}

function codeOf(tag: string): Language | undefined {
  const code = /^([a-z]{2,3})(?:[-_][\w-]+)?\.?$/i.exec(tag.normalize("NFKC").trim())?.[1].toLowerCase();
  if (code) return code.length === 2 ? code : new Intl.Locale(code).language;
  return codeNamed(tag.slice(0, 80).split(/[;,(]/)[0]);
}

/** The language of a tag or a name: `fr`, `fr-CA`, `fra`, `French`, `Français`. Throws on any other text. */
export function parseLanguage(tag: string): Language {
  const code = codeOf(tag);
  if (!code) throw new Error(`the language ${JSON.stringify(tag.slice(0, 40))} is not a code such as "fr", or a name`);
  return code;
}

/** The declared language, unless the text is plainly in another: an Italian agency's English wire says "it". */
export async function checkedLanguage(declared: string, text: string): Promise<Language | undefined> {
  const code = codeOf(declared);
  if (!code) return undefined;
  if ((text.slice(0, 2000).match(/\s\p{Ll}/gu)?.length ?? 0) < FEWEST_WORDS) return code;
  const { languageOf, UnsupportedLanguageError } = await import("../extract/index.ts");
  try {
    return languageOf({ text });
  } catch (error) {
    if (error instanceof UnsupportedLanguageError) return code;
    throw error;
  }
}

export function isLanguageName(text: string): boolean {
  return text.length < 30 && codeNamed(text) !== undefined;
}

import { languages } from "../grammar/index.ts";
import { classMask, loadLexicon } from "../lexicon/index.ts";
import type { Article, Language } from "../text/index.ts";

export class UnsupportedLanguageError extends Error {
  constructor(problem: string) {
    super(`${problem}; there are grammars for ${languages().join(", ")}`);
    this.name = "UnsupportedLanguageError";
  }
}

const SAMPLE = 2000;
/** With fewer lower-case words than this, a text is too short to be called foreign. */
const FEWEST_WORDS = 8;
const LEAST_KNOWN_SHARE = 0.62;
const KNOWN = classMask("known");
const FUNCTION_WORD = classMask("function-word");

/** The language that the article states, or else the one whose lexicon knows its words best. */
export function languageOf({ language, title, text }: Article): Language {
  if (language) {
    const code = language.toLowerCase().split(/[-_]/)[0];
    if (!languages().includes(code)) throw new UnsupportedLanguageError(`the article is in "${language}"`);
    return code;
  }
  const words = `${title ?? ""} ${text.slice(0, SAMPLE)}`.normalize("NFC").match(/\p{L}+/gu) ?? [];
  const lowerCase = words.filter((word) => word === word.toLowerCase());
  const scores = languages().map((code) => {
    const lexicon = loadLexicon(code);
    const count = (list: string[], mask: number): number =>
      list.filter((word) => lexicon.classesOf(word) & mask).length;
    return { code, score: count(words, KNOWN) + count(words, FUNCTION_WORD), known: count(lowerCase, KNOWN) };
  });
  const best = scores.reduce((a, b) => (b.score > a.score ? b : a));
  if (lowerCase.length >= FEWEST_WORDS && best.known < LEAST_KNOWN_SHARE * lowerCase.length) {
    throw new UnsupportedLanguageError("the article's language was not recognised");
  }
  return best.code;
}

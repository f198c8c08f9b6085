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

/** Most articles are settled by this many characters: one language leads by this many points, and knows this share. */
const OPENING = 200;
const CLEAR_LEAD = 8;
const CLEAR_SHARE = 0.85;
const MOST_REMEMBERED = 50_000;

/** For each word, its classes in each language. */
const remembered = new Map<string, number[]>();

function scoresOf(sample: string): { code: Language; lead: number; lowerCase: number; knownShare: number } {
  const scores = languages().map((code) => ({ code, score: 0, known: 0 }));
  let lowerCase = 0;
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  for (const word of sample.normalize("NFC").match(/\p{L}+/gu) ?? []) {
    let classes = remembered.get(word);
    if (!classes) {
      classes = scores.map(({ code }) => loadLexicon(code).classesOf(word));
      // A long word would be a slice that keeps its whole article alive.
      if (word.length < 13) remembered.set(word, classes);
    }
    const isLowerCase = word === word.toLowerCase();
    if (isLowerCase) lowerCase++;
    for (let at = 0; at < scores.length; at++) {
      if (classes[at] & FUNCTION_WORD) scores[at].score++;
      if (!(classes[at] & KNOWN)) continue;
      scores[at].score++;
      if (isLowerCase) scores[at].known++;
    }
  }
  const [best, next] = scores.sort((a, b) => b.score - a.score);
  return { code: best.code, lead: best.score - (next?.score ?? 0), lowerCase, knownShare: best.known / lowerCase };
}

/** The language that the article states, or else the one whose lexicon knows its words best. */
export function languageOf({ language, title, text }: Article): Language {
  if (language) {
    const code = language.toLowerCase().split(/[-_]/)[0];
    if (!languages().includes(code)) throw new UnsupportedLanguageError(`the article is in "${language}"`);
    return code;
  }
  const opening = scoresOf(text.slice(0, OPENING));
  if (opening.lowerCase >= 2 * FEWEST_WORDS && opening.lead >= CLEAR_LEAD && opening.knownShare >= CLEAR_SHARE)
    return opening.code;
  const { code, lowerCase, knownShare } = scoresOf(`${title ?? ""} ${text.slice(0, SAMPLE)}`);
  if (lowerCase >= FEWEST_WORDS && knownShare < LEAST_KNOWN_SHARE) {
    throw new UnsupportedLanguageError("the article's language was not recognised");
  }
  return code;
}

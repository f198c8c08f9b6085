import { languages, whenGrammarsChange } from "../grammar/index.ts";
import { classMask, editDistance, loadLexicon } from "../lexicon/index.ts";
import { fold, type Language, tidy } from "../text/index.ts";
import { listedForms } from "./forms.ts";
import { LONGEST_PHRASE, type OccupationPhrase, readOccupation } from "./read.ts";

interface Respelling {
  words: string[];
  edits: number;
}

const MOST_MISSPELT = 3;
const MOST_WORDS = 16;
const CANDIDATES_TRIED = 4;
/** A shorter right word is too easily one edit from some title. */
const SHORTEST_MISTAKEN_WORD = 6;
const KNOWN = classMask("known");
const WORDS = /(\p{L}+)/u;

const vocabularies = new Map<Language, Map<string, string>>();
whenGrammarsChange(() => vocabularies.clear());

/**
 * The occupation that a misspelt phrase is nearest to; its `text` is the phrase as it was understood. Null where no
 * respelling reads better than the phrase does: at all, or with fewer unlisted words.
 */
export function correctOccupation(typed: string, language?: Language | null): OccupationPhrase | null {
  // Words stand at the odd places.
  const parts = tidy(typed).split(WORDS);
  if (typed.length > LONGEST_PHRASE || parts.length > 2 * MOST_WORDS + 1) return null;
  const asTyped = readOccupation(typed, language);
  const limit = asTyped ? unlistedIn(asTyped) : Number.POSITIVE_INFINITY;
  if (limit === 0) return null;
  const found = (language ? [language] : languages()).flatMap((tried) =>
    respellings(parts, tried, asTyped === null).flatMap(({ words, edits }) => {
      const reading = readOccupation(words.join(""), tried);
      if (!reading || unlistedIn(reading) >= limit) return [];
      // Short capitalised words are mostly names, which one edit turns into anything.
      const changed = parts.filter((word, at) => word !== words[at]);
      const wasName = changed.some((word) => word !== word.toLowerCase() && word.length < SHORTEST_MISTAKEN_WORD);
      return wasName && !asTyped ? [] : { reading, edits };
    }),
  );
  return found.sort((a, b) => unlistedIn(a.reading) - unlistedIn(b.reading) || a.edits - b.edits)[0]?.reading ?? null;
}

function unlistedIn({ value }: OccupationPhrase): number {
  return Object.keys(value.spellings).length;
}

/** Any of the unknown words may change. In a phrase that reads as nothing, so may one right word: "prime minster". */
function respellings(parts: string[], language: Language, unread: boolean): Respelling[] {
  const lexicon = loadLexicon(language);
  const places = [...parts.keys()].filter((at) => at % 2 === 1 && !vocabularyOf(language).has(fold(parts[at])));
  const unknown = places.filter((at) => (lexicon.classesOf(parts[at]) & KNOWN) === 0 && editsAllowed(parts[at]) > 0);
  if (unknown.length > MOST_MISSPELT) return [];
  const changing = ({ words, edits }: Respelling, at: number, limit: number): Respelling[] =>
    nearWords(parts[at], language, limit).map(([word, more]) => ({ words: words.with(at, word), edits: edits + more }));
  let found: Respelling[] = [{ words: parts, edits: 0 }];
  for (const at of unknown) found = found.flatMap((one) => [one, ...changing(one, at, editsAllowed(parts[at]))]);
  const mistaken = places.filter((at) => !unknown.includes(at) && parts[at].length >= SHORTEST_MISTAKEN_WORD);
  const likeliest = found.slice(0, CANDIDATES_TRIED);
  if (unread && parts.length > 3)
    found.push(...likeliest.flatMap((one) => mistaken.flatMap((at) => changing(one, at, 1))));
  return found.slice(1);
}

/** Two edits turn one short word into any other. */
function editsAllowed(word: string): number {
  return word.length < 4 ? 0 : word.length < 7 ? 1 : 2;
}

/** The vocabulary's words, which hold names that no lexicon does, then the lexicon's nearest. */
function nearWords(word: string, language: Language, limit: number): [word: string, edits: number][] {
  const typed = fold(word);
  const near: [string, number][] = [];
  for (const [folded, text] of vocabularyOf(language)) {
    const edits = editDistance(typed, folded, limit);
    if (edits <= limit) near.push([text, edits]);
  }
  for (const { text, distance } of loadLexicon(language).corrections(word)) {
    if (distance > 0 && distance <= limit && !vocabularyOf(language).has(fold(text))) near.push([text, distance + 0.5]);
  }
  return near.sort((a, b) => a[1] - b[1]).slice(0, CANDIDATES_TRIED);
}

function vocabularyOf(language: Language): Map<string, string> {
  let words = vocabularies.get(language);
  if (!words) {
    words = new Map();
    for (const word of listedForms(language).flatMap(({ text }) => text.match(/\p{L}+/gu) ?? [])) {
      if (!words.has(fold(word)) || word === word.toLowerCase()) words.set(fold(word), word);
    }
    vocabularies.set(language, words);
  }
  return words;
}

import { SENTENCE_START } from "../text/index.ts";
import type { Sheet } from "./chunks.ts";
import type { Character } from "./figures.ts";
import type { NounPhrase } from "./posts.ts";

const MOST_NEIGHBOURS = 20;
const MOST_TOPICS = 16;
const REACH = 30;

const topics = new WeakMap<Sheet, string[]>();

/** The proper names that a text repeats most: what it is about. */
function topicsOf(sheet: Sheet): string[] {
  let found = topics.get(sheet);
  if (found) return found;
  const { passage } = sheet;
  const counts = new Map<string, number>();
  const { count, flags } = passage.tokens;
  const next = (from: number): number => passage.nextOpening("ProperKeyword", from, count);
  for (let token = next(0); token < count; token = next(token + 1)) {
    if (flags[token] & SENTENCE_START) continue;
    const word = passage.foldedAt(token);
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  found = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_TOPICS)
    .map(([word]) => word);
  topics.set(sheet, found);
  return found;
}

function neighboursOf(character: Character, phrases: NounPhrase[]): Set<string> {
  const words = new Set<string>();
  for (const index of character.phrases) {
    const { sheet, at } = phrases[index];
    const { from, to } = sheet.passage.sentenceAt(at);
    for (let token = Math.max(from, at - REACH); token < Math.min(to, at + REACH); token++) {
      if (!sheet.passage.opens("Keyword", token)) continue;
      const word = sheet.passage.foldedAt(token);
      if (!character.words.has(word) && words.add(word).size === MOST_NEIGHBOURS) return words;
    }
  }
  return words;
}

/** The proper names and nouns nearest to a person's mentions, then the text's topics; folded, without the person's own name. */
export function keywordsOf(character: Character, phrases: NounPhrase[]): string[] {
  const keywords = neighboursOf(character, phrases);
  const { sheet } = phrases[character.phrases.reduce((a, b) => Math.max(a, b))];
  for (const word of topicsOf(sheet)) if (!character.words.has(word)) keywords.add(word);
  return [...keywords];
}

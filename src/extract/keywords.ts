import type { Character } from "./figures.ts";
import type { NounPhrase } from "./posts.ts";

const MOST_KEYWORDS = 24;
const REACH = 30;

/** The proper names and nouns that stand nearest to a person's mentions, folded, without the person's own name. */
export function keywordsOf(character: Character, phrases: NounPhrase[]): string[] {
  const keywords = new Set<string>();
  for (const index of character.phrases) {
    const { sheet, at } = phrases[index];
    const { from, to } = sheet.passage.sentenceAt(at);
    for (let token = Math.max(from, at - REACH); token < Math.min(to, at + REACH); token++) {
      if (!sheet.passage.opens("Keyword", token)) continue;
      const word = sheet.passage.foldedAt(token);
      if (!character.words.has(word) && keywords.add(word).size === MOST_KEYWORDS) return [...keywords];
    }
  }
  return [...keywords];
}

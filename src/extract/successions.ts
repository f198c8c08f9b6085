import { captureOf, outputOf } from "../grammar/index.ts";
import { type Cast, MEMORY } from "./figures.ts";
import type { NounPhrase } from "./posts.ts";

/** Notes who is said to succeed whom: the person that the sentence names, or else the one spoken of before. */
export function castSuccessions(phrases: NounPhrase[], { characters, roles }: Cast): void {
  if (characters.length < 2) return;
  for (const [index, { sheet, person }] of phrases.entries()) {
    const match = person && sheet.passage.match("Succession", person.from);
    const character = roles[index]?.character;
    if (!match || !character) continue;
    const named = captureOf(match, "other");
    const other = named
      ? roles[
          index +
            Math.max(
              0,
              phrases.slice(index, index + MEMORY).findIndex(({ at }) => at === named.from),
            )
        ]?.character
      : roles.slice(Math.max(0, index - MEMORY), index).findLast((role) => role && role.character !== character)
          ?.character;
    if (!other || other === character) continue;
    if (outputOf(match, "succeeds")) character.succeeds = other;
    else other.succeeds = character;
  }
}

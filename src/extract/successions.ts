import { captureOf, outputOf } from "../grammar/index.ts";
import { type Cast, type Character, MEMORY } from "./figures.ts";
import type { NounPhrase } from "./posts.ts";
import { isSubject } from "./salience.ts";

/** Notes who is said to succeed whom: the person that the sentence names, or else the last subject. */
export function castSuccessions(phrases: NounPhrase[], { characters, roles }: Cast): void {
  if (characters.length < 2) return;
  for (const [index, { sheet, person }] of phrases.entries()) {
    const match = person && sheet.passage.match("Succession", person.from);
    const character = roles[index]?.character;
    if (!match || !character) continue;
    const named = captureOf(match, "other");
    const find = (step: number, accepts: (phrase: NounPhrase) => boolean): Character | undefined => {
      for (let at = index + step; phrases[at] && Math.abs(at - index) <= MEMORY; at += step) {
        const other = roles[at]?.character;
        if (other && other !== character && accepts(phrases[at])) return other;
      }
      return undefined;
    };
    const other = named ? find(1, ({ at }) => at === named.from) : (find(-1, isSubject) ?? find(-1, () => true));
    if (other && outputOf(match, "succeeds")) character.succeeds = other;
    else if (other) other.succeeds ??= character;
  }
}

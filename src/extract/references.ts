import { isA, occupationTraits, typeOf } from "../occupation/index.ts";
import type { Post } from "./circumstances.ts";
import type { Link } from "./extraction.ts";
import { type Cast, type Character, distanceTo } from "./figures.ts";
import type { NounPhrase } from "./posts.ts";

/** How many noun phrases back a person with no known post may stand and still be "the singer". */
const NEAR = 3;
const MOST_CHARACTERS = 200;

/** Ties each occupation that stands alone ("the minister said") to the person of the article whom it means, if any. */
export function castReferences(phrases: NounPhrase[], cast: Cast): void {
  if (cast.characters.length === 0) return;
  const held = new Map<Character, Post[]>(
    cast.characters.map((character) => [character, character.phrases.flatMap((at) => phrases[at].posts)]),
  );
  const holders = cast.characters.filter((character) => held.get(character)?.length).slice(0, MOST_CHARACTERS);
  for (const [index, { person, posts }] of phrases.entries()) {
    const [post] = posts;
    if (person || post.context.has("indefinite")) continue;
    const agrees = (character: Character): boolean =>
      !post.gender || post.gender === (character.gender ?? character.guessed ?? post.gender);
    const answering = holders.filter(
      (character) => agrees(character) && held.get(character)?.some((other) => describes(post, other)),
    );
    if (answering.length > 0) {
      const character = answering.reduce((a, b) => (distanceTo(b, index) < distanceTo(a, index) ? b : a));
      cast.roles[index] = {
        character,
        link: { reason: "SAME_OCCUPATION", confidence: answering.length === 1 ? 0.85 : 0.6 },
      };
      continue;
    }
    const character = subjectBefore(index, phrases, cast);
    if (!character || !agrees(character) || !mayAlsoBe(post, held.get(character) ?? [])) continue;
    const link: Link = { reason: "NEAREST_PERSON", confidence: 0.5 };
    cast.roles[index] = { character, link };
  }
}

/** Whether two wordings can be of one post: one is the other, said more or less fully. */
function describes({ occupation: a }: Post, { occupation: b }: Post): boolean {
  if ((a.status === "FORMER") !== (b.status === "FORMER") && b.event === null && a.event === null) return false;
  const listed = (features: string[]): string[] =>
    features.filter((feature) => !feature.startsWith('field:"') && !feature.startsWith("body:"));
  const [first, second] = [a, b].map(({ value }) => ({ ...value, features: listed(value.features) }));
  return isA(first, second) || isA(second, first);
}

/** The last person named, in this sentence or the two before it, outside any occupation. */
function subjectBefore(index: number, phrases: NounPhrase[], { roles }: Cast): Character | undefined {
  const { sheet, at } = phrases[index];
  const sentence = sheet.passage.sentenceAt(at);
  for (let earlier = index - 1; earlier >= Math.max(0, index - NEAR); earlier--) {
    const phrase = phrases[earlier];
    if (phrase.sheet !== sheet || phrase.person?.inner || !roles[earlier]) continue;
    const sameSentence = phrase.at >= sentence.from;
    return sameSentence && !phrases[index].posts[0].context.has("predicate") ? undefined : roles[earlier]?.character;
  }
  return undefined;
}

/** A new post is given to someone only where the sentence makes them its subject and nothing known speaks against it. */
function mayAlsoBe({ context, occupation }: Post, held: Post[]): boolean {
  if (context.has("local") || occupation.value.features.some((feature) => typeOf(feature).startsWith("of/")))
    return false;
  if (context.has("predicate")) return occupation.event !== null || context.has("past");
  if (!context.has("definite")) return false;
  const { sectors } = occupationTraits(occupation.value);
  if (held.length === 0)
    return (
      context.has("speaker") ||
      occupation.status === "FORMER" ||
      sectors.some((sector) => sector === "arts" || sector === "sport")
    );
  return context.has("speaker") && occupation.status === "FORMER";
}

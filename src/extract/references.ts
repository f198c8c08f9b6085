import { countryOf, essentialFeatures } from "../occupation/index.ts";
import type { Post } from "./circumstances.ts";
import type { Link } from "./extraction.ts";
import { type Cast, type Character, distanceTo } from "./figures.ts";
import { hasTrait, type Kinship, kinshipOf } from "./kinship.ts";
import type { NounPhrase } from "./posts.ts";
import { CLUES, cluesFor, type Stage, stageOf, subjectBefore } from "./salience.ts";

/** Past these, an article is a list rather than a story, and time would no longer be linear. */
const MOST_CHARACTERS = 60;
const MOST_POSTS_EACH = 8;
const MOST_GUESSES = 200;
/** In noun phrases: past this, one earlier mention is as near as another. */
const FAR = 3;
const LEAST_CONFIDENCE = 0.4;
/** A guess is never as sure as a post that the article states. */
const MOST_CONFIDENCE = 0.7;

const BY_PRONOUN: Link = { reason: "SUBJECT", confidence: 0.8 };

type Holdings = Map<Character, Post[]>;

/**
 * Ties each occupation that stands alone to the person of the article whom it means, if any: first to those who were
 * given that post ("the minister said"), then, surest first, to whoever the article is speaking of ("the singer").
 */
export function castReferences(phrases: NounPhrase[], cast: Cast): void {
  const characters = cast.characters.slice(0, MOST_CHARACTERS);
  const holdings: Holdings = new Map(
    characters.map((character) => [
      character,
      character.phrases.flatMap((at) => phrases[at].posts).slice(0, MOST_POSTS_EACH),
    ]),
  );
  const alone = [...phrases.keys()].filter((index) => !phrases[index].person && characters.length > 0);
  if (alone.length === 0) return;
  const stage = stageOf(phrases, cast);
  const open: number[] = [];
  const anonymous: Post[] = [];
  for (const index of alone) {
    const [post] = phrases[index].posts;
    const announces = stage.sentences[index] <= 1;
    if (post.context.has("anonymous")) {
      anonymous.push(post);
      continue;
    }
    // After "a spokesman said", "the spokesman" is the same unnamed person.
    const staysUnnamed = anonymous
      .slice(-MOST_POSTS_EACH)
      .some((other) => isAlike(kinshipOf(post.occupation, other.occupation)));
    // In "he will also become chairman", the post goes by its subject, not to whoever holds it now.
    const subject = post.context.has("predicate") ? subjectBefore(index, stage) : undefined;
    const eligible: Holdings = subject ? new Map([[subject, holdings.get(subject) ?? []]]) : holdings;
    if (pointsAtSomeone(post) || announces) cast.roles[index] = holderOf(index, post, eligible, announces, cast);
    if (subject && isSaidOf(post, subject)) cast.roles[index] = { character: subject, link: BY_PRONOUN };
    if (cast.roles[index] || staysUnnamed) continue;
    if (bringsInStranger(post, announces)) anonymous.push(post);
    else if ((pointsAtSomeone(post) || announces) && open.length < MOST_GUESSES) open.push(index);
  }
  const guesses = open
    .flatMap((index) => guessesFor(index, holdings, stage))
    .sort((a, b) => b.confidence - a.confidence);
  for (const { index, character, confidence } of guesses) {
    const [post] = phrases[index].posts;
    if (cast.roles[index] || kinshipsWith(post, holdings.get(character)).includes("exclusive")) continue;
    holdings.get(character)?.push(post);
    const link: Link = {
      reason: "NEAREST_PERSON",
      confidence: Math.min(MOST_CONFIDENCE, Math.round(confidence * 100) / 100),
    };
    for (const other of open) {
      const [twin] = phrases[other].posts;
      const follows =
        other === index || (pointsAtSomeone(twin) && agrees(twin, character) && isAlike(kinshipBetween(twin, post)));
      if (follows) cast.roles[other] ??= { character, link };
    }
  }
}

const isAlike = (kinship: Kinship): boolean => kinship === "same" || kinship === "close";

function pointsAtSomeone({ context }: Post): boolean {
  return !context.has("indefinite");
}

/** "A banker said" is someone new, unless it opens the story; so is any spokesman or official who speaks. */
function bringsInStranger({ context, occupation }: Post, announces: boolean): boolean {
  if (!context.has("indefinite")) return false;
  const speaks = context.has("speaker");
  return hasTrait(occupation.value, "unnamed") ? speaks || !announces : speaks && !announces;
}

function agrees({ gender }: Post, character: Character): boolean {
  return !gender || gender === (character.gender ?? character.guessed ?? gender);
}

/** "She was elected mayor in 2013": a pronoun of the subject's gender, and an event or a date that makes it a fact of a career. */
function isSaidOf({ context, occupation }: Post, subject: Character): boolean {
  const gender = subject.gender ?? subject.guessed;
  const agreeing = gender !== null && context.has(gender === "FEMININE" ? "she" : "he");
  return agreeing && (occupation.event ?? occupation.since ?? occupation.until) !== null;
}

/** "Velt's aide" is not Velt. */
function servesThem({ occupation }: Post, { surname }: Character): boolean {
  return occupation.value.features.some((feature) => feature.startsWith("person:") && feature.includes(surname));
}

function kinshipsWith(post: Post, held: Post[] = []): Kinship[] {
  return held.map((other) => kinshipBetween(post, other));
}

/** "Le chef de l'État" is no president of a party, whatever the lattice says. */
function kinshipBetween(alone: Post, held: Post): Kinship {
  if (alone.notIn === countryOf(held.occupation.value)) return "exclusive";
  const kinship = kinshipOf(alone.occupation, held.occupation);
  const isLesser =
    held.context.has("local") || held.occupation.value.features.some((feature) => /^(org|body|place):/.test(feature));
  return alone.context.has("state") && isLesser && isAlike(kinship) ? "exclusive" : kinship;
}

function holderOf(
  index: number,
  post: Post,
  holdings: Holdings,
  announces: boolean,
  cast: Cast,
): Cast["roles"][number] {
  // "A Norvik spokesman said", in the lead, announces someone named further on. Elsewhere, only an office looks ahead.
  const looksAhead =
    announces || hasTrait(post.occupation.value, "single") || essentialFeatures(post.occupation.value).length > 1;
  const isInReach = ({ phrases: [first] }: Character): boolean => (first > index ? looksAhead : pointsAtSomeone(post));
  const reachable = [...holdings].filter(
    ([character, held]) =>
      held.length > 0 && agrees(post, character) && !servesThem(post, character) && isInReach(character),
  );
  const kinships = reachable.map(([, held]) => kinshipsWith(post, held));
  for (const [kinship, sure] of [
    ["same", 0.9],
    ["close", 0.75],
  ] as const) {
    const holders = reachable.filter((_, at) => kinships[at].includes(kinship)).map(([character]) => character);
    if (holders.length === 0 || (!pointsAtSomeone(post) && holders.length > 1)) continue;
    // Of two presidents, the one whom the article is about, unless the other has just been named.
    const presence = (holder: Character): number =>
      holder.phrases.length / Math.min(distanceTo(holder, index, cast), FAR) ** 2;
    const character = holders.reduce((a, b) => (presence(b) > presence(a) ? b : a));
    return { character, link: { reason: "SAME_OCCUPATION", confidence: holders.length === 1 ? sure : 0.6 } };
  }
  return undefined;
}

function guessesFor(
  index: number,
  holdings: Holdings,
  stage: Stage,
): { index: number; character: Character; confidence: number }[] {
  const [post] = stage.phrases[index].posts;
  return [...holdings].flatMap(([character, held]) => {
    if (!agrees(post, character) || servesThem(post, character) || kinshipsWith(post, held).includes("exclusive"))
      return [];
    const clues = cluesFor(index, character, stage);
    const odds = Math.exp(clues.reduce((sum, clue) => sum + CLUES[clue], 0) / 10);
    const confidence = odds / (1 + odds);
    return confidence >= LEAST_CONFIDENCE ? { index, character, confidence } : [];
  });
}

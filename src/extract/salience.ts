import { occupationTraits } from "../occupation/index.ts";
import type { Post } from "./circumstances.ts";
import type { Cast, Character } from "./figures.ts";
import { hasTrait, kinshipOf } from "./kinship.ts";
import type { NounPhrase } from "./posts.ts";
import { isQuoted } from "./quotations.ts";

/**
 * What suggests that an occupation with no name is a new way of calling someone whom the article names. The weights are
 * log-odds, in tenths; docs/accuracy.md says how they were set.
 */
export const CLUES = {
  always: -32,
  noKnownPost: 14,
  mostNamed: 8,
  namedOnce: -4,
  inTitle: 8,
  firstNamed: 5,
  onlyPerson: 2,
  surnameOnly: -6,
  justNamed: 6,
  lastNamed: 7,
  justNamedAsSubject: 4,
  namedNextAfterLead: 15,
  namedNext: 4,
  notYetNamed: -5,
  speaks: 10,
  sameSentence: -6,
  officeOfState: -3,
  someoneElses: -18,
  notItsSubject: -60,
  pronounSubject: 34,
  sameSubject: 8,
  sameSubjectsPast: 8,
  otherWalkOfLife: -6,
  holdsItLater: 25,
  unnamedRole: -20,
  unnamedSource: -15,
  insideQuotation: -10,
  doubtfulPerson: -8,
  noDeterminer: -30,
  headOfState: -12,
  demonstrative: 15,
  oblique: -3,
  masculineForWoman: -15,
};

export type Clue = keyof typeof CLUES;

/** Where each noun phrase stands, and who is named most. */
export interface Stage {
  phrases: NounPhrase[];
  cast: Cast;
  /** By noun phrase: the number of its sentence, the title's being 0. */
  sentences: number[];
  mostNamings: number;
  firstNamed: Character | undefined;
}

const LEAD_SENTENCES = 2;

export function stageOf(phrases: NounPhrase[], cast: Cast): Stage {
  let at = 0;
  let sentence = 1;
  const sentences = phrases.map((phrase) => {
    if (phrase.sheet.part === "TITLE") return 0;
    const { passage } = phrase.sheet;
    for (; passage.sentenceAt(at).to <= phrase.at; sentence++) at = passage.sentenceAt(at).to;
    return sentence;
  });
  const mostNamings = cast.characters.reduce((most, character) => Math.max(most, character.phrases.length), 0);
  const firstNamed = cast.roles.find((role, index) => role && sentences[index] > 0)?.character;
  return { phrases, cast, sentences, mostNamings, firstNamed };
}

export function cluesFor(
  index: number,
  character: Character,
  { phrases, cast, sentences, mostNamings, firstNamed }: Stage,
): Clue[] {
  const [{ context, occupation }] = phrases[index].posts;
  const sentence = sentences[index];
  const quoted = isQuoted(phrases[index]);
  // Those whom a speaker names are not the speaker, nor whom the article goes on about.
  const isNarrated = (at: number): boolean => quoted || !isQuoted(phrases[at]);
  const before = nearestRole(index, -1, cast, phrases, (at) => sentences[at] < sentence && isNarrated(at));
  const after = nearestRole(index, 1, cast, phrases, (at) => sentences[at] > sentence);
  const isLast = cast.roles[before]?.character === character;
  const isJust = isLast && sentence - sentences[before] <= 1;
  const isNext = cast.roles[after]?.character === character && sentences[after] - sentence <= LEAD_SENTENCES;
  const sameSentence = character.phrases.some((at) => sentences[at] === sentence);
  const subject = nearestRole(index, -1, cast, phrases, (at) => isSubject(phrases[at]) && isNarrated(at));
  const isTheSubject = cast.roles[subject]?.character === character;
  const goesOn =
    isTheSubject && sentence - sentences[subject] === 1 && !context.has("predicate") && isSubject(phrases[index]);
  const sectors = sectorsOf(phrases[index].posts);
  const known = character.phrases.flatMap((at) => sectorsOf(phrases[at].posts));
  const hasPost = character.phrases.some((at) => phrases[at].posts.length > 0);
  const holding: Record<Clue, boolean> = {
    always: true,
    noKnownPost: !hasPost,
    mostNamed: character.phrases.length === mostNamings && mostNamings > 1,
    namedOnce: character.phrases.length === 1,
    inTitle: sentences[character.phrases[0]] === 0,
    firstNamed: character === firstNamed,
    onlyPerson: cast.characters.length === 1,
    surnameOnly: character.name.given.length === 0,
    justNamed: isJust,
    lastNamed: isLast,
    justNamedAsSubject: isLast && isSubject(phrases[before]),
    namedNextAfterLead: isNext && sentence <= LEAD_SENTENCES,
    namedNext: isNext,
    notYetNamed: character.phrases[0] > index,
    speaks: context.has("speaker") && isLast,
    sameSentence,
    officeOfState:
      occupationTraits(occupation.value).national &&
      (occupation.inferredCountry !== null || occupation.value.features.includes("level:national")),
    someoneElses: context.has("local"),
    notItsSubject: context.has("predicate") && !(context.has("pronoun") && isTheSubject),
    sameSubject: goesOn,
    sameSubjectsPast: goesOn && occupation.status === "FORMER",
    otherWalkOfLife: sectors.length > 0 && known.length > 0 && !known.some((sector) => sectors.includes(sector)),
    doubtfulPerson: (character.gender ?? character.guessed) === null && !hasPost,
    noDeterminer: sentence > 0 && !["definite", "indefinite", "predicate"].some((tag) => context.has(tag)),
    headOfState: context.has("state"),
    demonstrative: context.has("demonstrative") && isLast,
    oblique: context.has("oblique"),
    masculineForWoman: context.has("masculine") && (character.gender ?? character.guessed) === "FEMININE",
    pronounSubject: context.has("predicate") && context.has("pronoun") && isTheSubject,
    holdsItLater: character.phrases.some((at) =>
      phrases[at].posts.some((post) => kinshipOf(occupation, post.occupation) === "same"),
    ),
    unnamedRole: hasTrait(occupation.value, "unnamed"),
    unnamedSource:
      hasPost && hasTrait(occupation.value, "unnamed") && context.has("speaker") && !context.has("demonstrative"),
    insideQuotation: quoted,
  };
  return (Object.keys(holding) as Clue[]).filter((clue) => holding[clue]);
}

function sectorsOf(posts: Post[]): string[] {
  return posts
    .flatMap(({ occupation }) => occupationTraits(occupation.value).sectors)
    .filter((sector) => sector !== "general");
}

/** The person who was last the subject or the speaker of a sentence. */
export function subjectBefore(index: number, { phrases, cast }: Stage): Character | undefined {
  return cast.roles[nearestRole(index, -1, cast, phrases, (at) => isSubject(phrases[at]))]?.character;
}

const FARTHEST = 12;

/** The nearest noun phrase in one direction that stands for someone, outside any occupation; -1 where there is none. */
function nearestRole(
  index: number,
  step: number,
  { roles }: Cast,
  phrases: NounPhrase[],
  accepts: (at: number) => boolean,
): number {
  for (let at = index + step; at >= 0 && at < phrases.length && Math.abs(at - index) <= FARTHEST; at += step) {
    if (roles[at] && !phrases[at].person?.inner && accepts(at)) return at;
  }
  return -1;
}

const subjects = new WeakMap<NounPhrase, boolean>();

export function isSubject(phrase: NounPhrase): boolean {
  if (!subjects.has(phrase)) subjects.set(phrase, phrase.sheet.passage.weigh("Foreground", phrase.at) !== null);
  return subjects.get(phrase) as boolean;
}

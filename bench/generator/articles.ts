import type { Article } from "../../src/text/index.ts";
import { holderOf, ladderOf, termOn } from "./careers.ts";
import { type Random, randomOf, zipf } from "./random.ts";
import { type Language, type Subject, sentence } from "./sentences.ts";

export interface Corpus {
  /** How many articles. Whatever their number, they come in order of date and span the same thirty years. */
  articles: number;
  /** Another seed gives other people and other articles. */
  seed?: number;
  /** Nothing but sentences that mention someone: a large base in the least time. */
  dense?: boolean;
}

const DAY = 86_400_000;
const FIRST_DAY = Date.UTC(1995, 0, 1) / DAY;
const LAST_DAY = Date.UTC(2024, 11, 31) / DAY;
const FRENCH_SHARE = 0.3;
const ALLUSION_SHARE = 0.08;
/** For so many days after a change of holder, articles may report it. */
const NEWS_DAYS = 10;

/** About how many mentions an article has. */
export const MENTIONS_AN_ARTICLE = { dense: 23.4, ordinary: 3.5 };

function subjectOn(seed: number, day: number, rank: number, rung: number, termsAgo = 0): Subject & { isNew: boolean } {
  const ladder = ladderOf(rank);
  const term = termOn(ladder, day) - termsAgo;
  const held = rung % ladder.posts.length;
  return {
    person: holderOf(seed, ladder, held, term),
    post: ladder.posts[held],
    predecessor: holderOf(seed, ladder, held, term - 1),
    isNew: termOn(ladder, day - NEWS_DAYS) < term,
  };
}

function passage(random: Random, language: Language, seed: number, day: number, rank: number, most: number): string {
  const isFormer = random() < 0.08;
  const subject = subjectOn(seed, day, rank, Math.floor(3 * random() ** 2), Number(isFormer));
  if (!isFormer && random() < ALLUSION_SHARE) return sentence(random, language, "allusion", subject);
  const sentences = [
    sentence(random, language, isFormer ? "former" : subject.isNew ? "succession" : "introduction", subject),
  ];
  for (let more = Math.floor((most + 1) * random()); more > 0; more--) {
    sentences.push(sentence(random, language, "followUp", subject));
  }
  return sentences.join(" ");
}

function articleOn(id: string, random: Random, seed: number, day: number, ranks: number[], dense: boolean): Article {
  const language = random() < FRENCH_SHARE ? "fr" : "en";
  const filler = (): string =>
    Array.from({ length: 1 + Math.floor(4 * random()) }, () => sentence(random, language, "filler")).join(" ");
  const passages = ranks.map((rank) => passage(random, language, seed, day, rank, dense ? 8 : 3));
  return {
    id,
    title: sentence(random, language, "title"),
    date: new Date(day * DAY).toISOString().slice(0, 10),
    language,
    source: `Wire ${1 + (zipf(random, 2.5, 3) % 20)}`,
    text: (dense ? passages : [filler(), ...passages.flatMap((one) => [one, filler()])]).join("\n\n"),
  };
}

export function* generateArticles({ articles, seed = 1, dense = false }: Corpus): Generator<Article> {
  for (let at = 0; at < articles; at++) {
    const random = randomOf(5, seed, at);
    const day = FIRST_DAY + Math.floor((at / articles) * (LAST_DAY + 1 - FIRST_DAY));
    const subjects = dense ? 5 : Math.floor(4 * random());
    const ranks = Array.from({ length: subjects }, () => zipf(random, 1.3, 10));
    yield articleOn(`g${seed}-${at}`, random, seed, day, ranks, dense);
  }
}

const MOST_MENTIONED = 10;

/** Further articles of the corpus's last month, on the ladders that are most in the news. Each `round` has its own ids. */
export function* articlesOnTheFamous(articles: number, round = 0, seed = 1): Generator<Article> {
  for (let at = 0; at < articles; at++) {
    const random = randomOf(6, seed, round, at);
    const ranks = [at % MOST_MENTIONED, Math.floor(MOST_MENTIONED * random())];
    yield articleOn(`f${seed}-${round}-${at}`, random, seed, LAST_DAY - Math.floor(30 * random()), ranks, false);
  }
}

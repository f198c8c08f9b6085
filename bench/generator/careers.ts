import { readTable } from "../../src/grammar/index.ts";
import { type Person, personOf, properName } from "./names.ts";
import { pick, randomOf } from "./random.ts";

/** A post as each language words it for a man, and French for a woman. */
export interface Post {
  en: string;
  fr: string;
  frFeminine: string;
}

/** Posts that the same people hold one after the other, all moving up a rung at the end of each term. */
export interface Ladder {
  rank: number;
  /** The highest first. */
  posts: Post[];
  termDays: number;
  /** A day on which a term starts. */
  firstDay: number;
}

const firstForm = (cell: string): string => cell.split("|")[0];
const PLAIN = /^\p{Lu}[\p{Ll}]+$/u;

const COUNTRIES = readTable("vocabulary/country")
  .map(({ cells }) => ({ en: firstForm(cells["en.demonym"]), fr: firstForm(cells["fr.demonym"] ?? "").split("/") }))
  .filter(({ en, fr }) => PLAIN.test(en) && fr.length === 4);

const TOWNS = readTable("vocabulary/place/towns")
  .map(({ cells }) => ({ en: firstForm(cells.en), fr: firstForm(cells.fr) }))
  .filter(({ en, fr }) => PLAIN.test(en) && PLAIN.test(fr) && !/^[AEÉIOUH]/.test(fr));

const PORTFOLIOS = [
  ["finance", "des finances"],
  ["foreign", "des affaires étrangères"],
  ["interior", "de l'intérieur"],
  ["defence", "de la défense"],
  ["justice", "de la justice"],
  ["health", "de la santé"],
  ["trade", "du commerce"],
  ["culture", "de la culture"],
];
const LADDERS_A_GOVERNMENT = 3;

function government(number: number): Post[] {
  const country = COUNTRIES[number % COUNTRIES.length];
  const [masculine, feminine] = country.fr;
  const ministers = PORTFOLIOS.map(([en, fr]) => ({
    en: `${country.en} ${en} minister`,
    fr: `ministre ${masculine} ${fr}`,
    frFeminine: `ministre ${feminine} ${fr}`,
  }));
  const head = {
    en: `${country.en} prime minister`,
    fr: `premier ministre ${masculine}`,
    frFeminine: `première ministre ${feminine}`,
  };
  const first = 3 * Math.floor(number / COUNTRIES.length);
  return [head, ...ministers].slice(first, first + 3);
}

function townHall(number: number): Post[] {
  const { en, fr } = TOWNS[number];
  return [
    { en: `mayor of ${en}`, fr: `maire de ${fr}`, frFeminine: `maire de ${fr}` },
    { en: `deputy mayor of ${en}`, fr: `maire adjoint de ${fr}`, frFeminine: `maire adjointe de ${fr}` },
  ];
}

const COMPANY_LADDERS = [
  [
    ["chairman of", "président de", "présidente de"],
    ["chief executive of", "directeur général de", "directrice générale de"],
    ["chief financial officer of", "directeur financier de", "directrice financière de"],
  ],
  [
    ["chief economist at", "chef économiste chez", "cheffe économiste chez"],
    ["analyst at", "analyste chez", "analyste chez"],
  ],
  [["spokesman for", "porte-parole de", "porte-parole de"]],
  [["lawyer for", "avocat de", "avocate de"]],
];

function company(rank: number): Post[] {
  const random = randomOf(3, rank);
  const name = properName(-1 - (rank >> 1));
  return pick(random, COMPANY_LADDERS).map(([en, fr, frFeminine]) => ({
    en: `${en} ${name} Corp`,
    fr: `${fr} ${name} SA`,
    frFeminine: `${frFeminine} ${name} SA`,
  }));
}

/** Governments take every other rank until there are no more, town halls one in four, and companies the rest. */
function postsOf(rank: number): Post[] {
  if (rank % 2 === 0 && rank / 2 < LADDERS_A_GOVERNMENT * COUNTRIES.length) return government(rank / 2);
  if (rank % 4 === 3 && rank >> 2 < TOWNS.length) return townHall(rank >> 2);
  return company(rank);
}

/** The ladder that is that much in the news: rank 0 the most. */
export function ladderOf(rank: number): Ladder {
  const random = randomOf(4, rank);
  const termDays = Math.floor(365 * (3 + 5 * random()));
  return { rank, posts: postsOf(rank), termDays, firstDay: Math.floor(termDays * random()) };
}

export function termOn({ termDays, firstDay }: Ladder, day: number): number {
  return Math.floor((day - firstDay) / termDays);
}

export function holderOf(seed: number, ladder: Ladder, rung: number, term: number): Person {
  return personOf(randomOf(seed, ladder.rank, term + rung));
}

import { readTable } from "../../src/grammar/index.ts";
import { pick, type Random, randomOf, zipf } from "./random.ts";

export interface Person {
  given: string;
  surname: string;
  feminine: boolean;
}

const ONSETS = "b br ch d dr f fl g gr h j k kr l m n p pr r s sk st t tr v z".split(" ");
const VOWELS = "a a e e i o o u au ei ou".split(" ");
const CODAS = ["", "", "", "l", "m", "n", "r", "s"];
const ENDINGS = "ard berg by court dal elli ford gan ier ini kov land mann mont nez ot quist ski ton vik wood".split(
  " ",
);

/** The made-up proper name of that number. */
export function properName(number: number): string {
  const random = randomOf(1, number);
  const syllable = (): string => pick(random, ONSETS) + pick(random, VOWELS) + pick(random, CODAS);
  const word = syllable() + (random() < 0.8 ? syllable() : "") + pick(random, ENDINGS);
  return word[0].toUpperCase() + word.slice(1);
}

function firstNames(gender: string): string[] {
  const random = randomOf(2);
  return readTable("names/first-names")
    .filter(({ cells }) => cells.gender === gender && /^[A-Z][a-z]{3,}$/.test(cells.name))
    .map(({ cells }) => ({ name: cells.name, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ name }) => name);
}

const FIRST_NAMES = { feminine: firstNames("f"), masculine: firstNames("m") };

/** The commonest surname is that of one person in 200 and the commonest first name of one in 50, so namesakes occur. */
export function personOf(random: Random): Person {
  const feminine = random() < 0.3;
  const names = FIRST_NAMES[feminine ? "feminine" : "masculine"];
  const given = names[zipf(random, 1.6, 20) % names.length];
  return { given, surname: properName(zipf(random, 1.15, 30)), feminine };
}

import { classMask } from "../../src/lexicon/index.ts";
import { fold } from "../../src/text/index.ts";
import { readPackageLines } from "./packages.ts";
import type { LanguageWords } from "./words.ts";

const TOWN_POPULATION = 15_000;
const CITY_POPULATION = 100_000;
const ONE_WORD = /^\p{Lu}[\p{L}'’-]{2,}$/u;

/** The class masks of the towns whose name is one word, hyphens allowed. An everyday word must name a better-known town. */
export function townClasses(
  { placeNames, homeCountries }: LanguageWords,
  wordClasses: ReadonlyMap<string, number>,
): Map<string, number> {
  const towns = new Map<string, number>();
  for (const line of readPackageLines("cities1000", "cities1000.txt")) {
    const fields = line.split("\t");
    const [, name, asciiName, otherNames] = fields;
    const population = Number(fields[14]);
    const isHome = homeCountries.includes(fields[8]);
    const isLarge = population >= TOWN_POPULATION;
    if (!isLarge && !isHome) continue;
    const isCity = population > CITY_POPULATION;
    // GeoNames does not say in which language each other name is, so the language's own dictionary has to know it.
    const translations = isCity ? otherNames.split(",").filter((other) => placeNames.has(fold(other))) : [];
    for (const written of [name, asciiName, ...translations]) {
      if (!ONE_WORD.test(written) || written === written.toUpperCase()) continue;
      const key = fold(written);
      const classes = wordClasses.get(key) ?? 0;
      if (classes & classMask("function-word")) continue;
      if (classes & classMask("common") && !isCity && !(isHome && isLarge)) continue;
      towns.set(key, (towns.get(key) ?? 0) | (isCity ? classMask("town", "city") : classMask("town")));
    }
  }
  return towns;
}

import { allLocales } from "@faker-js/faker";
import { readTable } from "../../src/grammar/index.ts";
import { classMask, wordKey } from "../../src/lexicon/index.ts";
import { fold, type Language } from "../../src/text/index.ts";
import type { TaggedForm } from "./hunspell.ts";
import { readPackageText } from "./packages.ts";
import type { LanguageWords } from "./words.ts";

type Gender = "masculine" | "feminine";

/** One list's word that a name exists. */
interface Vote {
  /** A language, alone or with a country: `fr`, `fr_BE`. */
  locale: string;
  gender?: Gender;
  /** From a short list of usual names, and not a register of every name ever given, which holds surnames and words. */
  isUsual: boolean;
}

/** By folded name. */
export type NameVotes = Map<string, Vote[]>;

const REGISTERS = ["de", "en", "es", "fr", "it", "tr"];
const LATIN_WORD = /^\p{Script=Latin}{2,}(?:['-]\p{Script=Latin}+)*$/u;
const GENDER_CODES: Record<string, Gender | undefined> = { m: "masculine", f: "feminine" };
const CLEAR_MAJORITY = 0.8;

export function readNameVotes(frenchParadigms: TaggedForm[][]): NameVotes {
  const votes: NameVotes = new Map();
  function add(name: string, vote: Vote): void {
    if (!LATIN_WORD.test(name)) return;
    const key = fold(name);
    const others = votes.get(key) ?? [];
    const { locale, gender, isUsual } = vote;
    if (others.some((one) => one.locale === locale && one.gender === gender && one.isUsual === isUsual)) return;
    votes.set(key, [...others, vote]);
  }

  for (const [locale, { person }] of Object.entries(allLocales)) {
    for (const name of person?.first_name?.male ?? []) add(name, { locale, gender: "masculine", isUsual: true });
    for (const name of person?.first_name?.female ?? []) add(name, { locale, gender: "feminine", isUsual: true });
    for (const name of person?.first_name?.generic ?? []) add(name, { locale, isUsual: false });
  }
  for (const { form, tags } of frenchParadigms.flat()) {
    if (!tags.includes("po:prn")) continue;
    if (!tags.includes("is:fem")) add(form, { locale: "fr", gender: "masculine", isUsual: true });
    if (!tags.includes("is:mas")) add(form, { locale: "fr", gender: "feminine", isUsual: true });
  }
  for (const locale of REGISTERS) {
    // Read as text: a name is listed once for each gender, and the module's Map would keep only the last.
    const genders = new Map<string, Gender | undefined>();
    const source = readPackageText("gender-detection-from-name", `names/${locale}.js`);
    for (const [, name, sex] of source.matchAll(/\['(.+)', '(male|female)'\]/g)) {
      const gender = sex === "male" ? "masculine" : "feminine";
      genders.set(name, genders.has(name) && genders.get(name) !== gender ? undefined : gender);
    }
    for (const [name, gender] of genders) add(name, { locale, gender, isUsual: false });
  }
  return votes;
}

/** The first names that a reader of `language` would know at sight. */
export function usualNames(votes: NameVotes, language: Language): Set<string> {
  return new Set([...votes].filter(([, list]) => isUsualIn(list, language)).map(([name]) => name));
}

function isUsualIn(votes: Vote[], language: Language): boolean {
  return votes.some((vote) => vote.isUsual && vote.locale === language) && countLanguages(votes) >= 3;
}

function countLanguages(votes: Vote[]): number {
  return new Set(votes.map((vote) => vote.locale.slice(0, 2))).size;
}

/** The class masks of first names. A name that is also a word, a place or a surname needs more evidence. */
export function firstNameClasses(
  votes: NameVotes,
  language: Language,
  { placeNames, surnames }: LanguageWords,
  wordClasses: ReadonlyMap<string, number>,
): Map<string, number> {
  const names = new Map<string, number>();
  for (const [name, list] of votes) {
    const classes = wordClasses.get(name) ?? 0;
    const usualIn = countLanguages(list.filter((vote) => vote.isUsual));
    let accepted: boolean;
    const isNative = list.some((vote) => vote.isUsual && vote.locale === language);
    if (classes & classMask("function-word")) accepted = isUsualIn(list, language);
    else if (classes & classMask("common")) accepted = isUsualIn(list, language) || usualIn >= 4;
    else if (placeNames.has(name)) accepted = isNative || usualIn >= 4;
    else if (classes || surnames.has(name)) accepted = isNative || usualIn >= 2;
    else accepted = usualIn >= 1 || countLanguages(list) >= 3;
    if (accepted) names.set(name, maskOf(clearGender(list, language)));
  }

  for (const [name, gender] of readListedNames("names/first-names")) {
    // The table holds the names of all countries, and Finland's Ville is no first name to a reader of French.
    const key = fold(name);
    const isForeignWord =
      (wordClasses.get(key) ?? 0) & classMask("common") && !isAtHome(votes.get(key) ?? [], language);
    if (!isForeignWord || names.has(key)) names.set(name, maskOf(gender));
  }
  for (const [name, gender] of readListedNames(`${language}/lexicon-names`)) names.set(name, maskOf(gender));
  return names;
}

function isAtHome(votes: Vote[], language: Language): boolean {
  const own = votes.filter((vote) => vote.locale === language);
  return own.some((vote) => vote.isUsual) || own.length >= 2;
}

/** Genders by folded name. A spelling keeps its accents where they decide the gender, as in Michèle and Michele. */
function readListedNames(table: string): Map<string, Gender | undefined> {
  const rows = readTable(table).map(({ cells }) => ({ name: cells.name, gender: GENDER_CODES[cells.gender] }));
  const genders = new Map<string, Gender | undefined>();
  for (const { name, gender } of rows) {
    const key = fold(name);
    genders.set(key, genders.has(key) && genders.get(key) !== gender ? undefined : gender);
  }
  for (const { name, gender } of rows) {
    const key = wordKey(name);
    if (key !== fold(name) && gender !== genders.get(fold(name))) genders.set(key, gender);
  }
  return genders;
}

function maskOf(gender: Gender | undefined): number {
  return gender ? classMask("first-name", `${gender}-name`) : classMask("first-name");
}

function clearGender(votes: Vote[], language: Language): Gender | undefined {
  const weights = { masculine: 0, feminine: 0 };
  for (const vote of votes) {
    if (vote.gender) weights[vote.gender] += (vote.isUsual ? 2 : 1) * (vote.locale === language ? 5 : 1);
  }
  const total = weights.masculine + weights.feminine;
  return (["masculine", "feminine"] as const).find((gender) => total > 0 && weights[gender] >= CLEAR_MAJORITY * total);
}

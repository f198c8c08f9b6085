import { allLocales } from "@faker-js/faker";
import { classMask } from "../../src/lexicon/index.ts";
import { fold, type Language } from "../../src/text/index.ts";
import type { TaggedForm } from "./hunspell.ts";
import { readPackageData } from "./packages.ts";
import { readRows } from "./tables.ts";
import type { Words } from "./words.ts";

type Gender = "masculine" | "feminine";

/** One list's word that a name exists. */
interface Vote {
  language: Language;
  gender?: Gender;
  /** From a short list of usual names, and not a register of every name ever given, which holds surnames and words. */
  isUsual: boolean;
}

/** By folded name. */
export type NameVotes = Map<string, Vote[]>;

const REGISTERS = ["de", "en", "es", "fr", "it", "tr"];
const LATIN_WORD = /^\p{Script=Latin}{2,}(?:['-]\p{Script=Latin}+)*$/u;
const CLEAR_MAJORITY = 0.8;

export function readNameVotes(frenchParadigms: TaggedForm[][]): NameVotes {
  const votes: NameVotes = new Map();
  function add(name: string, vote: Vote): void {
    if (!LATIN_WORD.test(name)) return;
    const key = fold(name);
    const others = votes.get(key) ?? [];
    const { language, gender, isUsual } = vote;
    if (others.some((one) => one.language === language && one.gender === gender && one.isUsual === isUsual)) return;
    votes.set(key, [...others, vote]);
  }

  for (const [locale, { person }] of Object.entries(allLocales)) {
    const language = locale.slice(0, 2);
    for (const name of person?.first_name?.male ?? []) add(name, { language, gender: "masculine", isUsual: true });
    for (const name of person?.first_name?.female ?? []) add(name, { language, gender: "feminine", isUsual: true });
    for (const name of person?.first_name?.generic ?? []) add(name, { language, isUsual: false });
  }
  for (const { form, tags } of frenchParadigms.flat()) {
    if (!tags.includes("po:prn")) continue;
    if (!tags.includes("is:fem")) add(form, { language: "fr", gender: "masculine", isUsual: true });
    if (!tags.includes("is:mas")) add(form, { language: "fr", gender: "feminine", isUsual: true });
  }
  for (const language of REGISTERS) {
    for (const [name, sex] of readPackageData<Map<string, string>>(
      "gender-detection-from-name",
      `names/${language}.js`,
    )) {
      const gender = ({ male: "masculine", female: "feminine" } as const)[sex];
      add(name, { language, gender, isUsual: false });
    }
  }
  return votes;
}

/** The first names that a reader of `language` would know at sight. */
export function usualNames(votes: NameVotes, language: Language): Set<string> {
  return new Set([...votes].filter(([, list]) => isUsualIn(list, language)).map(([name]) => name));
}

function isUsualIn(votes: Vote[], language: Language): boolean {
  return votes.some((vote) => vote.isUsual && vote.language === language);
}

/** The class masks of first names. A name that is also a word of the language needs more evidence. */
export function firstNameClasses(votes: NameVotes, language: Language, words: Words): Map<string, number> {
  const wordClasses = new Map<string, number>();
  for (const [word, { classes }] of words) {
    if (!(classes & classMask("common"))) continue;
    const key = fold(word);
    wordClasses.set(key, (wordClasses.get(key) ?? 0) | classes);
  }

  const names = new Map<string, number>();
  for (const [name, list] of votes) {
    const classes = wordClasses.get(name) ?? 0;
    const languages = new Set(list.map((vote) => vote.language)).size;
    const isUsual = list.some((vote) => vote.isUsual);
    let accepted = isUsual || languages >= 2;
    if (classes) accepted = isUsualIn(list, language) || (isUsual && languages >= 4);
    if (classes & classMask("function-word")) accepted = isUsualIn(list, language) && languages >= 3;
    if (accepted) names.set(name, maskOf(clearGender(list, language)));
  }

  const listed = new Map<string, Set<Gender | undefined>>();
  for (const { cells } of readRows("names/first-names.tsv")) {
    const gender = ({ m: "masculine", f: "feminine" } as const)[cells.gender.charAt(0).toLowerCase()];
    const key = fold(cells.name);
    listed.set(key, (listed.get(key) ?? new Set<Gender | undefined>()).add(gender));
  }
  for (const [name, genders] of listed) names.set(name, maskOf(genders.size === 1 ? [...genders][0] : undefined));
  return names;
}

function maskOf(gender: Gender | undefined): number {
  return gender ? classMask("first-name", `${gender}-name`) : classMask("first-name");
}

function clearGender(votes: Vote[], language: Language): Gender | undefined {
  const weights = { masculine: 0, feminine: 0 };
  for (const vote of votes) {
    if (vote.gender) weights[vote.gender] += (vote.isUsual ? 2 : 1) * (vote.language === language ? 3 : 1);
  }
  const total = weights.masculine + weights.feminine;
  return (["masculine", "feminine"] as const).find((gender) => total > 0 && weights[gender] >= CLEAR_MAJORITY * total);
}

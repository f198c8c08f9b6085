import type { Language } from "../../text/index.ts";
import { GrammarError, type Position } from "../error.ts";
import { choiceOf, EMPTY, sequenceOf } from "../expressions.ts";
import type { Condition, Expression } from "../syntax.ts";
import { ALL_DICTIONARIES, dictionaryEntries, isDictionary, lemmaTag } from "./dela.ts";

/** Unitex's names, French then English, and the tests of our masks. */
const SHAPES = new Map(
  Object.entries({
    MOT: "word",
    WORD: "word",
    MIN: "/^\\p{Ll}+$/",
    LOWER: "/^\\p{Ll}+$/",
    MAJ: "/^\\p{Lu}+$/",
    UPPER: "/^\\p{Lu}+$/",
    PRE: "capital",
    FIRST: "capital",
    NB: "number",
    PNC: "/^[;,!?:¡¿]$/",
    TOKEN: "/^/",
  }),
);
/** The codes that the lexicon can answer for. Any other needs a dictionary. */
const CLASSES = new Map(
  Object.entries({
    N: "noun",
    V: "verb",
    A: "adjective",
    ADV: "adverb",
    PREP: "preposition",
    DET: "determiner",
    PRO: "pronoun",
    CONJ: "conjunction",
    ":m": "masculine",
    ":f": "feminine",
    ":s": "singular",
    ":p": "plural",
    ":K": "participle",
    ":G": "gerund",
    ":W": "infinitive",
    ":P": "present",
  }),
);
const LEXICAL = /^(?:(?:([^,.]+),)?([^.]*)\.)?([^+~:-]*)((?:[+~-][^+~:-]+)*)((?::[^:]+)*)$/;

const wanted = (name: string): Condition => ({ name, negated: false });

export function maskOf(tests: string[], at: Position): Expression {
  return { kind: "mask", conditions: tests.map(wanted), at };
}

export function ahead(item: Expression, negated: boolean, at: Position): Expression {
  return { kind: "context", item, side: "right", negated, at };
}

/** `<<ing$>>`. Case counts. */
export function filterOf(pattern: string, at: Position): Expression {
  const posix = /\[:\w+:\]/.exec(pattern);
  if (posix) throw new GrammarError(at, `the class ${posix[0]} in a morphological filter is not supported`);
  return maskOf([`/${pattern}/`], at);
}

/** What stands between angle brackets. */
export function lexicalMask(written: string, language: Language, at: Position): Expression {
  if (written === "E") return EMPTY;
  if (written === "^") return { kind: "boundary", boundary: "line-start" };
  const negated = written.startsWith("!");
  const name = written.slice(Number(negated));
  const shape = SHAPES.get(name);
  const item = shape ? maskOf([shape], at) : wordOf(name, language, at);
  if (!negated) return item;
  const isWordShape = name !== "MOT" && name !== "WORD" && name !== "NB" && name !== "PNC";
  const domain = shape || name === "DIC" ? maskOf([isWordShape ? "word" : "/^/"], at) : wordOf("DIC", language, at);
  return sequenceOf([ahead(item, true, at), domain]);
}

function wordOf(name: string, language: Language, at: Position): Expression {
  const loaded = isDictionary(ALL_DICTIONARIES, language);
  const listed = (filter: Condition[]): Expression[] =>
    loaded ? [{ kind: "table", table: ALL_DICTIONARIES, column: null, filter, inflected: false, at }] : [];
  if (name === "DIC") return choiceOf([maskOf(["known"], at), ...listed([])]);
  if (name === "SDIC") return choiceOf([maskOf(["known"], at), ...listed([{ name: "compound", negated: true }])]);
  if (name === "CDIC" && loaded) return listed([wanted("compound")])[0];
  if (name === "CDIC") throw new GrammarError(at, "<CDIC> needs a DELACF: add one for this language");

  const [, form, dotted, first, rest, inflections] = LEXICAL.exec(name) ?? [];
  if ((!first && !dotted && !form) || /^(TDIC|LETTER|LETTRE|L)$/.test(name) || form)
    throw new GrammarError(at, `the mask <${name}> is not supported`);
  const isLemma = dotted === undefined && !/^[A-Z]+\d*$/.test(first);
  const lemma = isLemma ? name : dotted;
  const codes = isLemma ? [] : (`+${first}${rest}`.match(/[+~-][^+~-]+/g) ?? []);
  const filter = codes.map((code) => ({ name: code.slice(1), negated: code[0] !== "+" }));
  const lemmas = lemma ? [lemma] : [];

  const choices = (isLemma ? [""] : inflections.slice(1).split(":")).flatMap((inflection) => {
    const conditions = [...filter, ...[...inflection].map((code) => wanted(`:${code}`))];
    const unknown = conditions.filter((code) => code.negated || !CLASSES.has(code.name));
    for (const code of unknown) checkCode(code.name, name, language, at);
    if (lemma?.includes(" ")) checkCode(lemmaTag(lemma), name, language, at);
    const tests = [
      ...conditions.map((code) => CLASSES.get(code.name) as string),
      ...lemmas.map((word) => `lemma=${word}`),
    ];
    const fromDictionaries = listed([...conditions, ...lemmas.map((word) => wanted(lemmaTag(word)))]);
    return unknown.length > 0 ? fromDictionaries : [maskOf(tests, at), ...fromDictionaries];
  });
  return choiceOf(choices);
}

function checkCode(code: string, mask: string, language: Language, at: Position): void {
  if (dictionaryEntries(ALL_DICTIONARIES, language).some(({ tags }) => tags.includes(code))) return;
  throw new GrammarError(at, `<${mask}> asks for ${code}, which no loaded dictionary has: add a DELAF that does`);
}

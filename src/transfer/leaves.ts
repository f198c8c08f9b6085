import { type Form, shielded } from "../grammar/index.ts";
import { classMask, loadLexicon } from "../lexicon/index.ts";
import type { Sense } from "./dictionary.ts";
import { inflectionOf } from "./inflect.ts";
import { agree, BLANK_PIECE, type Piece } from "./piece.ts";
import type { Resources } from "./resources.ts";
import { keyOf, type Word } from "./words.ts";

const SYNONYMS_TRIED = 2;
const CAPITALISED = /^\p{Lu}/u;
const COMMON = classMask("common");

/** What the dictionary lists under some words. A listed name needs its capital: "nice" is no town. */
export function sensesOf(words: Word[], { dictionary }: Resources): Sense[] {
  const hasCapital = words.some(({ text }) => CAPITALISED.test(text));
  return (dictionary.get(keyOf(words)) ?? []).filter(
    ({ source, tags }) => hasCapital || !tags.includes("name") || !CAPITALISED.test(source.text),
  );
}

/** The dictionary's translations of some words. `gender` is the one asked for. */
export function dictionaryPieces(words: Word[], text: string, resources: Resources, gender: Form["gender"]): Piece[] {
  return sensesOf(words, resources).flatMap((sense) => {
    const ranks = [...new Set(sense.targets().map(({ rank }) => rank))].slice(0, SYNONYMS_TRIED);
    return ranks.flatMap((rank, order) => {
      const forms = sense.targets().filter((form) => form.rank === rank);
      const piece = { ...leaf(sense, forms, sense.source.gender, text, resources), cost: sense.cost + order / 2 };
      if (!gender || !sense.tags.includes("person")) return [piece];
      return [piece, { ...leaf(sense, forms, gender, text, resources), cost: piece.cost, regendered: true }];
    });
  });
}

function leaf(
  { source, tags, feature }: Sense,
  forms: Form[],
  gender: Form["gender"],
  text: string,
  resources: Resources,
): Omit<Piece, "cost"> {
  const { from, to } = resources;
  const isPerson = tags.includes("person");
  const sourceNoun = source.article ? inflectionOf(source, from) : source;
  const wanted = { gender: isPerson ? (gender ?? "masculine") : null, number: source.number ?? "singular" };
  const form = forms.find((one) => agree(one, wanted)) ?? forms.find((one) => one.number === wanted.number) ?? forms[0];
  const noun = form.article || !(form.gender || isPerson) ? inflectionOf(form, to) : form;
  // A capitalised article is part of the name: "Le Havre".
  const ownArticle = CAPITALISED.test(form.article ?? "");
  const head = ownArticle ? `${form.article} ${shielded(form.text)}` : shielded(form.text);
  const number = form.number ?? noun.number ?? "singular";
  const articles = [`${from}:${source.article}`, `${to}:${form.article}`];
  return {
    ...BLANK_PIECE,
    head,
    forms,
    article: ownArticle ? null : form.article,
    gender: noun.gender ?? wanted.gender ?? "masculine",
    number,
    tags: [...tags, "word", ...articles, ...(tags.includes("subject") ? [] : [number])],
    source: { gender: sourceNoun.gender, number: sourceNoun.number, complemented: false },
    alignment: { source: text, target: form.text, rule: feature ? "vocabulary" : "dictionary", parts: [] },
  };
}

/** A run of capitalised words carries over as it is spelt, unless they are all ordinary words. */
export function namePieces(words: Word[], text: string, resources: Resources): Piece[] {
  const lexicon = loadLexicon(resources.from);
  const isOrdinary = (word: Word): boolean =>
    (lexicon.classesOf(word.text) & COMMON) !== 0 && word.text !== word.text.toUpperCase();
  if (!words.every((word) => CAPITALISED.test(word.text)) || words.every(isOrdinary)) return [];
  // "French Nobel" is a nationality before a name.
  const qualified = sensesOf(words.slice(0, 1), resources).some(({ tags }) => tags.includes("quality"));
  return [
    {
      ...BLANK_PIECE,
      head: shielded(text),
      tags: ["noun", "name", "word", "unlisted"],
      source: { gender: null, number: null, complemented: false },
      cost: 2 + words.length + (qualified ? 3 : 0),
      alignment: { source: text, target: text, rule: "name", parts: [] },
    },
  ];
}

import { type Form, loadGrammar, shielded } from "../grammar/index.ts";
import {
  closeOccupation,
  conceptOf,
  type Gender,
  literalFields,
  type Occupation,
  type OccupationPhrase,
  phrasesFor,
  withFieldSpelling,
} from "../occupation/index.ts";
import type { Language } from "../text/index.ts";
import { transfer } from "./chart.ts";
import { withAdjective } from "./combine.ts";
import { BLANK_PIECE, cheapest, type Piece, textOf } from "./piece.ts";
import type { Resources } from "./resources.ts";
import { flattensFields, followsPreposition, namesAnAdjective, silentTerms, type Term } from "./silence.ts";
import { isGrammatical, splitWords } from "./words.ts";

const FIELDS_TRIED = 4;
const MOST_PIECES = 8;

/**
 * The translations that inverting the target grammar gives for all that a phrase says. Transfer supplies what the value
 * does not hold in the target language: an unlisted field, and the adjectives that the grammar read in silence.
 */
export function invertedPieces(reading: OccupationPhrase, resources: Resources, gender: Gender | null): Piece[] {
  if (flattensFields(reading) || namesAnAdjective(reading, resources)) return [];
  const silent = silentTerms(reading, resources).map((term) => adjectivesFor(term, reading, resources));
  if (silent.some((adjectives) => adjectives.length === 0)) return [];
  let pieces = valuePieces({ ...reading, gender: gender ?? reading.gender }, resources);
  for (const adjectives of silent) {
    const qualified = pieces
      .slice(0, 2)
      .flatMap((noun) => adjectives.flatMap((adjective) => withAdjective(noun, adjective, reading.text, resources)));
    pieces = cheapest(qualified, MOST_PIECES);
  }
  // "Former" is better added last, by a pattern: "former socialist minister".
  const cost = silent.length > 0 && reading.status !== "CURRENT" ? 3 : 0;
  const source = {
    gender: formGender(reading.gender),
    number: null,
    complemented: splitWords(reading.text, resources.from).some((word) => isGrammatical(word, resources.from)),
  };
  return pieces.map((piece) => ({ ...piece, cost: piece.cost + cost, source, regendered: gender !== null }));
}

/** The same for a value alone, with at most one unlisted field to translate. */
export function valuePieces(reading: OccupationPhrase, resources: Resources): Piece[] {
  const { value, text } = reading;
  const foreign = literalFields(value).filter(({ language }) => language !== resources.to);
  if (foreign.length === 0) return writtenPieces(value, reading, resources.to);
  if (foreign.length > 1) return [];
  const [field] = foreign;
  const pieces = transfer(field.text.toLowerCase(), resources)
    .filter(({ tags }) => !tags.includes("name"))
    .slice(0, FIELDS_TRIED)
    .flatMap((words) => {
      if (words.tags[0] === "adjective") {
        if (!field.feature.startsWith("field:") || followsPreposition(field.text, text, resources)) return [];
        const features = value.features.filter((feature) => feature !== field.feature);
        const [noun] = writtenPieces(closeOccupation({ ...value, features }), reading, resources.to);
        return noun ? withAdjective(noun, words, text, resources).map((one) => ({ ...one, cost: one.cost - 1 })) : [];
      }
      const respelt = withFieldSpelling(value, field.feature, resources.to, textOf(words, resources.to));
      return writtenPieces(respelt, reading, resources.to)
        .slice(0, 2)
        .map((piece) => ({
          ...piece,
          cost: piece.cost + words.cost,
          doubts: words.doubts,
          alignment: { ...piece.alignment, parts: [words.alignment] },
        }));
    });
  return cheapest(pieces, MOST_PIECES);
}

/** None where the term may be no adjective of the head: it follows a preposition, or the value has a nested one. */
function adjectivesFor(term: Term, { text, value }: OccupationPhrase, resources: Resources): Piece[] {
  if (followsPreposition(term.text, text, resources) || value.features.some((feature) => feature.startsWith("of/")))
    return [];
  return transfer(term.text, resources)
    .filter(({ tags }) => tags[0] === "adjective")
    .slice(0, 3);
}

function writtenPieces(value: Occupation, reading: OccupationPhrase, language: Language): Piece[] {
  const { texts, readsBack } = phrasesFor(value, language, reading);
  const roles = value.features.filter((feature) => feature.startsWith("role:"));
  const sectors = roles.flatMap((role) => conceptOf(role)?.cells.sector ?? []);
  const number = reading.plural ? "plural" : "singular";
  const tags = ["noun", "person", number, ...roles, ...sectors];
  if (reading.status !== "CURRENT") tags.push("early");
  else if (roles.length === value.features.length) tags.push("word");
  return texts.map((target, rank) => {
    const cut = headEnd(target, language);
    return {
      ...BLANK_PIECE,
      head: shielded(target.slice(0, cut).trim()),
      tail: shielded(target.slice(cut)),
      gender: formGender(reading.gender) ?? "masculine",
      number,
      tags,
      source: { gender: null, number: null, complemented: false },
      doubts: readsBack || literalFields(value).length > 0 ? [] : [target],
      cost: 0.9 + rank / 2,
      alignment: { source: reading.text, target, rule: "grammar", parts: [] },
    };
  });
}

function headEnd(text: string, language: Language): number {
  const passage = loadGrammar(language).readPhrase(text);
  for (let at = 1; at < passage.tokens.count; at++) if (passage.match("HeadEnd", at)) return passage.tokens.starts[at];
  return text.length;
}

export function formGender(gender: Gender | null | undefined): Form["gender"] {
  return gender ? (gender.toLowerCase() as Form["gender"]) : null;
}

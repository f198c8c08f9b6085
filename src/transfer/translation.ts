import {
  essentialFeatures,
  literalFields,
  type OccupationPhrase,
  occupationKey,
  readAsWritten,
} from "../occupation/index.ts";
import type { Language } from "../text/index.ts";
import { type Alignment, type Piece, textOf } from "./piece.ts";
import { flattensFields } from "./silence.ts";

export interface Translation {
  text: string;
  /** BROADER where the translation says less than the phrase: `lost` and `uncovered` tell what. */
  method: "INVERSION" | "TRANSFER" | "BROADER";
  /** What in the target language bears the translation out; null for a mere proposal. */
  confirmedBy: "GRAMMAR" | "DICTIONARY" | "ARTICLES" | null;
  /** The combinations of words that articles would have to attest. */
  doubts: string[];
  /** The features that the translation does not say. */
  lost: string[];
  /** The words of the phrase that nothing translates. They are left out, never guessed. */
  uncovered: string[];
  alignment: Alignment;
}

/** `source` is what the grammar made of the phrase, if anything. */
export function translationOf(piece: Piece, source: OccupationPhrase | null, to: Language): Translation {
  const text = textOf(piece, to);
  const { alignment, doubts } = piece;
  const inverted = alignment.rule === "grammar" && alignment.parts.length === 0;
  const byGrammar = inverted ? doubts.length === 0 : grammarConfirms(text, source, to);
  const confirmedBy = byGrammar ? "GRAMMAR" : doubts.length === 0 ? "DICTIONARY" : null;
  const method = inverted ? "INVERSION" : "TRANSFER";
  return { text, method, confirmedBy, doubts: confirmedBy ? [] : doubts, lost: [], uncovered: [], alignment };
}

/** The grammar must read the same value, or list the field that the source's did not: a variable would take any words. */
function grammarConfirms(text: string, source: OccupationPhrase | null, to: Language): boolean {
  const target = readAsWritten(text, to)?.reading;
  if (!target || literalFields(target.value).length > 0 || flattensFields(target)) return false;
  if (!source) return true;
  if (literalFields(source.value).length === 0) return occupationKey(source.value) === occupationKey(target.value);
  return essentialFeatures(source.value).length === essentialFeatures(target.value).length;
}

/** Confirms the translations whose every doubt the articles attest, and puts them before those still in doubt. */
export function confirmTranslations(translations: Translation[], attested: string[]): Translation[] {
  return confirmedFirst(
    translations.map((translation) =>
      translation.confirmedBy === null && translation.doubts.every((doubt) => attested.includes(doubt))
        ? { ...translation, confirmedBy: "ARTICLES", doubts: [] }
        : translation,
    ),
  );
}

export function confirmedFirst(translations: Translation[]): Translation[] {
  return translations.toSorted((a, b) => Number(a.confirmedBy === null) - Number(b.confirmedBy === null));
}

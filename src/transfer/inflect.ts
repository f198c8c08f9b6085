import { type Form, readTable } from "../grammar/index.ts";
import { loadLexicon, wordKey } from "../lexicon/index.ts";
import type { Language } from "../text/index.ts";

type Ending = [pattern: RegExp, replacement: string];

const endings = new Map<string, Ending[]>();

/** The forms of a lemma of the dictionary. An adjective or a person has both genders, where the language shows them. */
export function inflect(lemma: Form, kind: "adjective" | "person" | "noun", language: Language): Form[] {
  if (kind === "adjective" && endingsOf("feminine", language).length === 0) return [lemma];
  const own = kind === "adjective" ? { gender: null, number: null } : inflectionOf(lemma, language);
  const feminine = kind === "noun" ? null : inflected(lemma.text, "feminine", language, kind === "person");
  const singulars: Form[] =
    feminine === null || own.gender === "feminine"
      ? [{ ...lemma, gender: own.gender }]
      : [
          { ...lemma, gender: "masculine" },
          { ...lemma, text: feminine, gender: "feminine" },
        ];
  if (own.number === "plural") return singulars.map((form) => ({ ...form, number: "plural" }));
  return singulars.flatMap((form) => [
    { ...form, number: "singular" },
    { ...form, text: inflected(form.text, "plural", language, false) ?? form.text, number: "plural" },
  ]);
}

/** What the lexicon says of a noun, or of the first word of a compound. An article in the entry settles the gender. */
export function inflectionOf({ text, article }: Form, language: Language): Pick<Form, "gender" | "number"> {
  const lexicon = loadLexicon(language);
  const nounsOf = (word: string): string[][] =>
    lexicon.readings(word).flatMap(({ partOfSpeech, inflection }) => (partOfSpeech === "noun" ? [inflection] : []));
  const nouns = [text, ...text.split(/[ -]/)].map(nounsOf).find((found) => found.length > 0) ?? [];
  const stated = readTable("transfer/articles").find(
    ({ cells }) => cells.language === language && cells.word === article,
  )?.cells.before;
  const first = <Tag extends string>(...tags: Tag[]): Tag | null =>
    tags.find((tag) => tag === stated) ?? tags.find((tag) => nouns.some((noun) => noun.includes(tag))) ?? null;
  return { gender: first("masculine", "feminine"), number: first("singular", "plural") };
}

function inflected(word: string, inflection: string, language: Language, onlyIfKnown: boolean): string | null {
  const lexicon = loadLexicon(language);
  const candidates = endingsOf(inflection, language)
    .filter(([pattern]) => pattern.test(word))
    .map(([pattern, replacement]) => word.replace(pattern, replacement));
  const lemmas = [wordKey(word), ...lexicon.readings(word).map(({ lemma }) => wordKey(lemma))];
  const known = candidates.find((candidate) =>
    lexicon
      .readings(candidate)
      .some((reading) => reading.inflection.includes(inflection) && lemmas.includes(wordKey(reading.lemma))),
  );
  return known ?? (onlyIfKnown ? null : (candidates[0] ?? null));
}

function endingsOf(inflection: string, language: Language): Ending[] {
  let found = endings.get(language + inflection);
  if (!found) {
    found = readTable("transfer/endings")
      .filter(({ cells }) => cells.language === language && cells.inflection === inflection)
      .map(({ cells }) => [new RegExp(cells.pattern, "u"), cells.replacement]);
    endings.set(language + inflection, found);
  }
  return found;
}

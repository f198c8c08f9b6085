import type { Language } from "../../text/index.ts";
import { confirmTranslations, type Translation } from "../../transfer/index.ts";
import type { Database } from "../connection/index.ts";

/** The texts have no index, so the search stays within the articles that were added last. */
const ARTICLES_SEARCHED = 5000;

/** Ranks first the translations that the grammar, the dictionary or the base's articles in their language bear out. */
export async function confirmedByArticles(
  { prisma }: Database,
  translations: Translation[],
  language: Language,
): Promise<Translation[]> {
  const phrases = [...new Set(translations.flatMap(({ doubts }) => doubts))];
  if (phrases.length === 0) return translations;
  // LIKE sifts the texts quickly, by the end of each phrase's longest word; the expression then allows for capitals and line breaks.
  const sieves = phrases.map((phrase) => `%${longestWord(phrase).slice(1)}%`);
  const expressions = phrases.map(
    (phrase) => `\\m${phrase.replace(/[^\p{L}\p{N}]/gu, (sign) => (sign === " " ? "\\s+" : "\\W"))}\\M`,
  );
  const rows = await prisma.$queryRaw<{ phrase: string }[]>`
    WITH recent AS MATERIALIZED (
      SELECT text || '' AS text
      FROM (SELECT text FROM article WHERE language = ${language} ORDER BY id DESC LIMIT ${ARTICLES_SEARCHED}) latest
      WHERE text LIKE ANY(${[...new Set(sieves)]}::text[]))
    SELECT phrase FROM unnest(${phrases}::text[], ${sieves}::text[], ${expressions}::text[]) AS p(phrase, sieve, expression)
    WHERE EXISTS (SELECT FROM recent WHERE text LIKE sieve AND text ~* expression)`;
  return confirmTranslations(
    translations,
    rows.map(({ phrase }) => phrase),
  );
}

function longestWord(phrase: string): string {
  return phrase.split(/\P{L}+/u).reduce((longest, word) => (word.length > longest.length ? word : longest));
}

import { phraseRequirement } from "../../grammar/index.ts";
import type { Language } from "../../text/index.ts";
import { confirmTranslations, type Translation } from "../../transfer/index.ts";
import type { Database } from "../connection/index.ts";
import { articlesMeeting } from "../workbench/index.ts";
import { anyOf, selectPrepared, sql } from "./sql.ts";

/** Of the articles that hold all the words of a phrase, the last added are searched for the phrase itself. */
const ARTICLES_SEARCHED = 5000;

/** Ranks first the translations that the grammar, the dictionary or the base's articles in their language bear out. */
export async function confirmedByArticles(
  database: Database,
  translations: Translation[],
  language: Language,
): Promise<Translation[]> {
  const phrases = [...new Set(translations.flatMap(({ doubts }) => doubts))];
  if (phrases.length === 0) return translations;
  const attested: string[] = [];
  for (const phrase of phrases) if (await isAttested(database, phrase, language)) attested.push(phrase);
  return confirmTranslations(translations, attested);
}

async function isAttested(database: Database, phrase: string, language: Language): Promise<boolean> {
  const ids = await articlesMeeting(database.pool, phraseRequirement(phrase));
  if (!ids?.length) return false;
  // The expression allows for capitals and line breaks.
  const expression = `\\m${phrase.replace(/[^\p{L}\p{N}]/gu, (sign) => (sign === " " ? "\\s+" : "\\W"))}\\M`;
  const found = await selectPrepared(
    database,
    sql`SELECT FROM article
        WHERE id = ${anyOf(ids.slice(-ARTICLES_SEARCHED))} AND language = ${language} AND text ~* ${expression} LIMIT 1`,
  );
  return found.length > 0;
}

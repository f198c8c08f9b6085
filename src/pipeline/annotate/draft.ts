import type { Extraction, Link, Mention, MentionedOccupation } from "../../extract/index.ts";
import type { Match } from "../../identity/index.ts";
import type { Occupation } from "../../occupation/index.ts";
import type { Article } from "../../text/index.ts";

export interface AnnotatedMention extends Pick<Mention, "part" | "start" | "end" | "name" | "sentence" | "rules"> {
  text: string;
  /** The same for the same person throughout the run. */
  person: string | null;
  /** That person's best attested name. */
  personName: string | null;
  /** Why the mention goes to its figure in the article, and why that figure goes to the person. */
  link: { inArticle: Link["reason"] | null; acrossArticles: Match["reason"]; confidence: number } | null;
  occupations: (Omit<MentionedOccupation, "value"> & Occupation)[];
}

export interface AnnotatedArticle extends Omit<Article, "id" | "text"> {
  id: string | null;
  mentions: AnnotatedMention[];
}

/** Whom a mention speaks of. */
export interface Answer {
  person: number;
  name: string;
  match: Match;
}

/** Quotes within JSON's strings are escaped, so no text can pass for this. */
const BLANK = ',"person":0,';

/** The number of a mention's question, and its link within the article. */
type Blank = [question: number | null, reason: Link["reason"] | null, confidence: number];

/** An article's JSON with a blank for each person, as one line. `questions` has a number for each mention that may get one. */
export function draftOf(given: Article, { language, mentions }: Extraction, questions: (number | null)[]): string {
  const { id = null, title, date, source, url } = given;
  const drafts = mentions.map(({ part, start, end, name, occupations, sentence, rules }) => ({
    part,
    start,
    end,
    text: (part === "TITLE" ? (title ?? "") : given.text).slice(start, end),
    name,
    person: 0,
    occupations: occupations.map(
      ({ start, end, status, acting, definite, inferredCountry, event, since, until, value }) => {
        const { features, spellings } = value;
        return { start, end, status, acting, definite, inferredCountry, event, since, until, features, spellings };
      },
    ),
    sentence,
    rules,
  }));
  const blanks = mentions.map(({ link }, at): Blank => [questions[at], link?.reason ?? null, link?.confidence ?? 1]);
  return `${JSON.stringify(blanks)}\t${JSON.stringify({ id, title, date, language, source, url, mentions: drafts })}`;
}

function filled([, reason, confidence]: Blank, answer: Answer | null): string {
  if (!answer) return ',"person":null,"personName":null,"link":null,';
  const { person, name, match } = answer;
  const overruled = match.reason === "SOLE_HOLDER";
  const inArticle = overruled || reason === null ? null : `"${reason}"`;
  const product = Math.round(100 * match.confidence * (overruled ? 1 : confidence)) / 100;
  const link = `{"inArticle":${inArticle},"acrossArticles":"${match.reason}","confidence":${product}}`;
  return `,"person":"p${person + 1}","personName":${JSON.stringify(name)},"link":${link},`;
}

/** The JSON of an `AnnotatedArticle`. */
export function completed(draft: string, answerTo: (question: number) => Answer | null): string {
  const tab = draft.indexOf("\t");
  const pieces = draft.slice(tab + 1).split(BLANK);
  let json = pieces[0];
  if (pieces.length === 1) return json;
  for (const [at, blank] of (JSON.parse(draft.slice(0, tab)) as Blank[]).entries()) {
    json += filled(blank, blank[0] === null ? null : answerTo(blank[0])) + pieces[at + 1];
  }
  return json;
}

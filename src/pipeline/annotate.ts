import type { Extraction, Link, Mention, MentionedOccupation } from "../extract/index.ts";
import {
  type Attribution,
  compareText,
  type Dictionary,
  dictionaryOf,
  evidenceOf,
  groupBy,
  type Match,
  type Testimony,
} from "../identity/index.ts";
import type { Occupation } from "../occupation/index.ts";
import type { Article } from "../text/index.ts";
import { admit, type OnRejected, read } from "./admit.ts";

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

interface Entry extends Testimony {
  story: string;
  given: Article;
  extraction: Extraction;
}

function annotateMention(
  mention: Mention,
  article: Article,
  to: Attribution | null,
  dictionary: Dictionary,
): AnnotatedMention {
  const { part, start, end, name, sentence, rules } = mention;
  const link = to?.match.reason === "SOLE_HOLDER" ? null : mention.link;
  const person = to?.person ?? null;
  return {
    part,
    start,
    end,
    text: (part === "TITLE" ? (article.title ?? "") : article.text).slice(start, end),
    name,
    person: person === null ? null : `p${person + 1}`,
    personName: person === null ? null : dictionary.people[person].name.text,
    link: to && {
      inArticle: link?.reason ?? null,
      acrossArticles: to.match.reason,
      confidence: Math.round(100 * to.match.confidence * (link?.confidence ?? 1)) / 100,
    },
    occupations: mention.occupations.map(({ value, ...occupation }) => ({ ...occupation, ...value })),
    sentence,
    rules,
  };
}

/**
 * Extracts and resolves with no database, and gives the articles back in their order.
 * Who is who depends on all of them, so they are held in memory and the first comes when the last has been read.
 */
export async function* annotate(
  articles: AsyncIterable<Article> | Iterable<Article>,
  { onRejected }: { onRejected?: OnRejected } = {},
): AsyncIterable<AnnotatedArticle> {
  const entries: Entry[] = [];
  const keys = new Set<string>();
  for await (const given of articles) {
    const admitted = admit(given);
    const extraction = typeof admitted === "string" ? admitted : read(admitted.article);
    if (typeof admitted === "string" || typeof extraction === "string") {
      onRejected?.(given, extraction as string);
      continue;
    }
    // Nothing is replaced here: every article gets its answer, even under an id that has come before.
    const article = keys.has(admitted.key) ? `${admitted.key} ${entries.length}` : admitted.key;
    keys.add(article);
    const evidence = evidenceOf(extraction, given.date);
    entries.push({ article, story: admitted.story, day: given.date, repeats: false, evidence, given, extraction });
  }
  for (const tellings of groupBy(entries, ({ story }) => story).values()) {
    for (const repeat of tellings.sort((a, b) => compareText(a.article, b.article)).slice(1)) repeat.repeats = true;
  }

  const dictionary = dictionaryOf(entries);
  for (const entry of entries) {
    const { given, extraction } = entry;
    const { id = null, title, date, source, url } = given;
    const attributions = dictionary.attribute(entry);
    const mentions = extraction.mentions.map((mention, at) =>
      annotateMention(mention, given, attributions[at], dictionary),
    );
    yield { id, title, date, language: extraction.language, source, url, mentions };
  }
}

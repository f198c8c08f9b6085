import type { Occupation } from "../../occupation/index.ts";
import type { Language } from "../../text/index.ts";
import { checkPeriod, type Period, UNDATED } from "./days.ts";
import { checkedText } from "./input.ts";
import { allOf, type Sql, sql, unionOf } from "./sql.ts";

/** Whose mentions are wanted. A role stands for its tenures where they are too many to list. */
export type Subject = { kind: "PEOPLE" | "TENURES"; ids: number[] } | { kind: "ROLE"; role: Occupation };

export interface ArticleFilter {
  sources?: string[] | null;
  writtenIn?: Language[] | null;
}

export interface MentionFilter extends Period, ArticleFilter {}

/** A mention's id is its article's, then twenty bits for its rank in the article. */
export function articleIdOf(mentionId: Sql): Sql {
  return sql`(${mentionId} >> 20)::int`;
}

/** The condition that a mention's article passes the filter; null where every article does. */
export function inArticles(mentionId: Sql, { sources, writtenIn }: ArticleFilter): Sql | null {
  if (!sources && !writtenIn) return null;
  return sql`EXISTS (SELECT FROM article a WHERE ${allOf([
    sql`a.id = ${articleIdOf(mentionId)}`,
    sources && sql`a.source = ANY(${sources.map(checkedText)}::text[])`,
    writtenIn && sql`a.language = ANY(${writtenIn}::text[])`,
  ])})`;
}

export function isFiltered({ from, to, sources, writtenIn }: MentionFilter): boolean {
  return Boolean(from || to || sources || writtenIn);
}

const MENTIONS_OF_OWNER = {
  PEOPLE: sql`SELECT sort_day, id FROM mention WHERE person_id = owner.id`,
  TENURES: sql`SELECT sort_day, mention_id AS id FROM mention_tenure WHERE tenure_id = owner.id`,
};

/**
 * Runs `read` on the mentions (sort_day, id) of each person and each tenure apart, since an index holds those in date
 * order and a page need read no further than its end. Each row comes with the `slot` of its subject.
 */
export function overSubjects(subjects: readonly Subject[], filter: MentionFilter, read: (mentions: Sql) => Sql): Sql {
  checkPeriod(filter);
  const { from, to } = filter;
  const passes = allOf([
    from && sql`m.sort_day >= ${from}::date`,
    to && sql`m.sort_day <= ${to}::date`,
    (from || to) && sql`m.sort_day < ${UNDATED}::date`,
    inArticles(sql`m.id`, filter),
  ]);
  const readPassing = (mentions: Sql): Sql => read(sql`SELECT * FROM (${mentions}) m WHERE ${passes}`);

  const owned = (["PEOPLE", "TENURES"] as const)
    .filter((kind) => subjects.some((subject) => subject.kind === kind))
    .map((kind) => {
      const owners = subjects.flatMap((subject, slot) =>
        subject.kind === kind ? subject.ids.map((id) => ({ slot, id })) : [],
      );
      return sql`
        SELECT owner.slot, found.*
        FROM unnest(${owners.map(({ slot }) => slot)}::int[], ${owners.map(({ id }) => id)}::int[]) AS owner(slot, id)
        CROSS JOIN LATERAL (${readPassing(MENTIONS_OF_OWNER[kind])}) found`;
    });
  const roles = subjects.flatMap((subject, slot) => {
    if (subject.kind !== "ROLE") return [];
    const mentions = sql`
      SELECT mt.sort_day, mt.mention_id AS id FROM mention_tenure mt JOIN tenure t ON t.id = mt.tenure_id
      WHERE t.features @> ${subject.role.features}::text[]`;
    return [sql`SELECT ${slot}::int AS slot, found.* FROM (${readPassing(mentions)}) found`];
  });
  return unionOf([...owned, ...roles]);
}

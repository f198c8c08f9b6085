import { type Day, isDay } from "../../text/index.ts";
import type { Database } from "../connection/index.ts";
import { rowsInSlots } from "./align.ts";
import { UNDATED, UNDATED_SQL } from "./days.ts";
import { SHOWN } from "./mentions.ts";
import { isInteger, type Page, type PageRequest, pageOf, pageSize, readCursor } from "./page.ts";
import { ARTICLE, type ArticleRow, MENTION, type MentionRow } from "./rows.ts";
import { allOf, limitTo, type Sql, select, selectPrepared, sql, unionOf } from "./sql.ts";
import { articleIdOf, isFiltered, type MentionFilter, overSubjects, type Subject } from "./subject.ts";

/** Undated articles come last in both. */
type DateOrder = "OLDEST_FIRST" | "NEWEST_FIRST";

export type CoverageRequest = MentionFilter & PageRequest & { order?: DateOrder | null };

/** What a list shows of the mentions: themselves, or their articles. */
interface Unit {
  name: string;
  /** From the `id` of a mention. */
  key: Sql;
  isKey: (key: unknown) => boolean;
  /** The row whose key is `ranked.key`. */
  row: Sql;
}

const MENTIONS: Unit = {
  name: "mentions",
  key: sql`id`,
  isKey: Number.isSafeInteger,
  row: sql`SELECT ${MENTION} FROM mention m WHERE m.id = ranked.key AND ${SHOWN}`,
};
const ARTICLES: Unit = {
  name: "articles",
  key: articleIdOf(sql`id`),
  isKey: isInteger,
  row: sql`SELECT ${ARTICLE} FROM article a WHERE a.id = ranked.key`,
};

/** With this many times more people or tenures than a page has rows, most have no part in it. */
const CROWD = 3;
const QUICK_PAGE_SIZE = 100;

export function mentionPages(
  database: Database,
  subjects: readonly Subject[],
  request: CoverageRequest,
): Promise<Page<MentionRow>[]> {
  return pagesOf(MENTIONS, database, subjects, request);
}

export function articlePages(
  database: Database,
  subjects: readonly Subject[],
  request: CoverageRequest,
): Promise<Page<ArticleRow>[]> {
  return pagesOf(ARTICLES, database, subjects, request);
}

/** Whether the page is a short stretch of one index. */
export function isQuickPage(subject: Subject, request: CoverageRequest): boolean {
  const isOne = subject.kind !== "ROLE" && subject.ids.length === 1;
  return isOne && !isFiltered(request) && (request.first ?? 0) <= QUICK_PAGE_SIZE;
}

/** The stretches of an index that are left to read. Backwards there are two, since the undated stand at its end. */
function stretchesAfter(after: [Day, number] | null, key: Sql, order: DateOrder): Sql[] {
  const position = after && sql`(${after[0]}::date, ${after[1]}::bigint)`;
  if (order === "OLDEST_FIRST") return [allOf([position && sql`(sort_day, ${key}) > ${position}`])];
  const earlier = position && sql`(sort_day, ${key}) < ${position}`;
  const undated = sql`sort_day = ${UNDATED_SQL}`;
  if (after?.[0] === UNDATED) return [allOf([undated, earlier])];
  return [earlier ?? sql`sort_day < ${UNDATED_SQL}`, undated];
}

async function pagesOf<Node extends { id: number }>(
  unit: Unit,
  database: Database,
  subjects: readonly Subject[],
  request: CoverageRequest,
): Promise<Page<Node>[]> {
  const wanted = pageSize(request.first) + 1;
  const order = request.order ?? "OLDEST_FIRST";
  const list = `${unit.name}:${order}`;
  const after = readCursor<[Day, number]>(request.after, list, [isDay, unit.isKey]);
  const byDay = order === "OLDEST_FIRST" ? sql`sort_day, key` : sql`sort_day DESC, key DESC`;
  const inList = sql`OVER (PARTITION BY slot ORDER BY sort_day = ${UNDATED_SQL}, ${byDay})`;
  const stretches = stretchesAfter(after, unit.key, order);
  const nextOfEach = (among: readonly Subject[], count: number): Sql =>
    overSubjects(among, request, "PAGE", (mentions) =>
      unionOf(
        stretches.map(
          (stretch) => sql`
            SELECT DISTINCT sort_day, ${unit.key} AS key FROM (${mentions}) m WHERE ${stretch}
            ORDER BY ${byDay} ${limitTo(count)}`,
        ),
      ),
    );
  const run = isFiltered(request) || subjects.some(({ kind }) => kind === "ROLE") ? select : selectPrepared;

  let narrowed = subjects;
  if (subjects.some((subject) => subject.kind !== "ROLE" && subject.ids.length > CROWD * wanted)) {
    const leading = await run<{ slot: number; owner: number }>(
      database,
      sql`SELECT DISTINCT slot, owner
          FROM (SELECT *, dense_rank() ${inList} AS rank FROM (${nextOfEach(subjects, 1)}) head) ranked
          WHERE rank <= ${wanted}`,
    );
    const owners = rowsInSlots(subjects, leading);
    narrowed = subjects.map((subject, slot) => ({ ...subject, ids: owners[slot].map(({ owner }) => owner) }));
  }
  const rows = await run<Node & { slot: number; sortDay: Day }>(
    database,
    sql`SELECT slot, sort_day::text AS "sortDay", node.* FROM (
          SELECT *, row_number() ${inList} AS rank
          FROM (SELECT DISTINCT slot, sort_day, key FROM (${nextOfEach(narrowed, wanted)}) candidate) distinct_candidate
        ) ranked CROSS JOIN LATERAL (${unit.row} OFFSET 0) node
        WHERE rank <= ${wanted} ORDER BY rank`,
  );
  return rowsInSlots(subjects, rows).map((page) => pageOf(list, request, page, ({ sortDay, id }) => [sortDay, id]));
}

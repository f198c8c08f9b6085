import type { Day } from "../../text/index.ts";
import type { Database } from "../connection/index.ts";
import { rowsInSlots } from "./align.ts";
import { type ArticleRow, articlesById } from "./articles.ts";
import { dayOf, isDay, UNDATED } from "./days.ts";
import { type MentionRow, mentionsById } from "./mentions.ts";
import { isInteger, type Page, type PageRequest, pageSize, pagesAt, readCursor } from "./page.ts";
import { allOf, type Sql, sql, unionOf } from "./sql.ts";
import { articleIdOf, type MentionFilter, overSubjects, type Subject } from "./subject.ts";

/** Undated articles come last in both. */
type DateOrder = "OLDEST_FIRST" | "NEWEST_FIRST";

export type CoverageRequest = MentionFilter & PageRequest & { order?: DateOrder | null };

/** What a list shows of the mentions: themselves, or their articles. */
interface Unit<Node> {
  name: string;
  /** From the `id` of a mention. */
  key: Sql;
  isKey: (key: unknown) => boolean;
  read: (database: Database, ids: number[]) => Promise<(Node | null)[]>;
}

const MENTIONS: Unit<MentionRow> = { name: "mentions", key: sql`id`, isKey: Number.isSafeInteger, read: mentionsById };
const ARTICLES: Unit<ArticleRow> = {
  name: "articles",
  key: articleIdOf(sql`id`),
  isKey: isInteger,
  read: articlesById,
};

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

/** The stretches of an index that are left to read. Backwards there are two, since the undated stand at its end. */
function stretchesAfter(after: [Day, number] | null, key: Sql, order: DateOrder): Sql[] {
  const position = after && sql`(${after[0]}::date, ${after[1]}::bigint)`;
  if (order === "OLDEST_FIRST") return [allOf([position && sql`(sort_day, ${key}) > ${position}`])];
  const earlier = position && sql`(sort_day, ${key}) < ${position}`;
  const undated = sql`sort_day = ${UNDATED}::date`;
  if (after?.[0] === UNDATED) return [allOf([undated, earlier])];
  return [earlier ?? sql`sort_day < ${UNDATED}::date`, undated];
}

async function pagesOf<Node>(
  unit: Unit<Node>,
  database: Database,
  subjects: readonly Subject[],
  request: CoverageRequest,
): Promise<Page<Node>[]> {
  const size = pageSize(request.first);
  const order = request.order ?? "OLDEST_FIRST";
  const list = `${unit.name}:${order}`;
  const after = readCursor<[Day, number]>(request.after, list, [isDay, unit.isKey]);
  const byDay = order === "OLDEST_FIRST" ? sql`sort_day, key` : sql`sort_day DESC, key DESC`;
  const candidates = overSubjects(subjects, request, (mentions) =>
    unionOf(
      stretchesAfter(after, unit.key, order).map(
        (stretch) => sql`
          SELECT DISTINCT sort_day, ${unit.key} AS key FROM (${mentions}) m WHERE ${stretch}
          ORDER BY ${byDay} LIMIT ${size + 1}`,
      ),
    ),
  );
  const rows = await database.prisma.$queryRaw<{ slot: number; sort_day: Date; key: bigint | number }[]>`
    SELECT slot, sort_day, key FROM (
      SELECT *, row_number() OVER (PARTITION BY slot ORDER BY sort_day = ${UNDATED}::date, ${byDay}) AS rank
      FROM (SELECT DISTINCT * FROM (${candidates}) candidate) distinct_candidate
    ) ranked WHERE rank <= ${size + 1} ORDER BY rank`;
  const positions = rowsInSlots(subjects, rows).map((page) =>
    page.map((row) => [dayOf(row.sort_day), Number(row.key)]),
  );
  return await pagesAt(list, request, positions, (ids) => unit.read(database, ids));
}

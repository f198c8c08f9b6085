import { ANY_TEXT, grammarVersion, presentOutline, type Requirement, touchedBy } from "../grammar/index.ts";
import { groupBy } from "../identity/index.ts";
import {
  applyChange,
  articlesAfter,
  articlesMeeting,
  type Database,
  forgetUnusedOutlines,
  keptArticles,
  markAsRead,
  outlineOf,
  type ReadArticle,
  recordOutline,
  refreshStatistics,
  type Writer,
  writing,
} from "../store/index.ts";
import { reread } from "./readings.ts";

export interface ReindexOptions {
  /** Reread every article, whichever grammars read it. */
  all?: boolean;
  /** Called after each commit, with the number of articles reread so far. */
  onProgress?: (articles: number) => void;
}

const MOST_REREAD = 500;
const MOST_LOOKED_AT = 4096;

/** Those of the articles that the difference between their grammars and the present ones can touch. */
export async function touchedAmong(
  writer: Writer,
  articles: ReadArticle[],
  known: Map<string, Requirement>,
): Promise<number[]> {
  const range: [number, number] = [articles[0].id, articles[articles.length - 1].id];
  const groups = groupBy(articles, ({ version, language }) => `${version} ${grammarVersion()} ${language}`);
  const touched: number[] = [];
  for (const [change, group] of groups) {
    if (!known.has(change)) {
      const before = await outlineOf(writer, group[0].version);
      known.set(change, before ? touchedBy(before, presentOutline(), group[0].language) : ANY_TEXT);
    }
    const ids = await articlesMeeting(writer, known.get(change) as Requirement, range);
    const meeting = ids && new Set(ids);
    touched.push(...group.flatMap(({ id }) => (!meeting || meeting.has(id) ? id : [])));
  }
  return touched.sort((a, b) => a - b);
}

/**
 * Brings the articles that other grammars read up to the present ones, rereading those that the difference can touch.
 * It goes a batch a transaction, so that the base keeps answering. Returns the number reread.
 */
export async function reindex(database: Database, { all = false, onProgress }: ReindexOptions = {}): Promise<number> {
  const changes = new Map<string, Requirement>();
  let [articles, mentions, lastId] = [0, 0, 0];
  for (;;) {
    const done = await writing(database, async (writer) => {
      const outdated = await articlesAfter(writer, lastId, MOST_LOOKED_AT, all ? null : grammarVersion());
      if (outdated.length === 0) return await forgetUnusedOutlines(writer);
      const ids = outdated.map(({ id }) => id);
      const due = (all ? ids : await touchedAmong(writer, outdated, changes)).slice(0, MOST_REREAD);
      lastId = (due.length === MOST_REREAD ? due : ids).at(-1) as number;
      await recordOutline(writer);
      await markAsRead(
        writer,
        ids.filter((id) => id <= lastId && !due.includes(id)),
        grammarVersion(),
      );
      const readings = (await keptArticles(writer, "id", due)).map(reread);
      return await applyChange(writer, { readings, reread: true, blocks: [] });
    });
    if (!done) break;
    articles += done.replaced;
    mentions += done.mentions;
    onProgress?.(articles);
  }
  await refreshStatistics(database, mentions);
  return articles;
}

import { grammarVersion, type Requirement } from "../../grammar/index.ts";
import {
  adoptOwnFiles,
  applyChange,
  articlesAfter,
  type ChangeSummary,
  type Database,
  findArticles,
  type Jobs,
  keptArticles,
  markAsRead,
  recordOutline,
  writing,
} from "../../store/index.ts";
import { reread } from "../readings.ts";
import { touchedAmong } from "../reindex.ts";

const changes = new Map<string, Requirement>();

/** Brings a range of articles up to the present grammars. They are read before the turn to write is taken. */
export async function reindexRange(database: Database, range: Jobs["reindex"]): Promise<ChangeSummary> {
  for (;;) {
    await adoptOwnFiles(database);
    const version = grammarVersion();
    const { due, untouched } = await survey(database, range, version);
    const readings = due.map(reread);
    const summary = await writing(database, async (writer) => {
      if (grammarVersion() !== version) return null;
      // An article that has been replaced or removed in the meantime must not come back.
      const keys = readings.map(({ key }) => key);
      const digests = new Map((await findArticles(writer, "key", keys)).map(({ key, digest }) => [key, digest]));
      const current = readings.filter(({ key, digest }) => digests.get(key) === digest);
      await recordOutline(writer);
      await markAsRead(writer, untouched, version);
      return await applyChange(writer, { readings: current, reread: true, blocks: [] });
    });
    if (summary) return summary;
  }
}

async function survey(
  { pool }: Database,
  { from, to, all }: Jobs["reindex"],
  version: string,
): Promise<{ due: Awaited<ReturnType<typeof keptArticles>>; untouched: number[] }> {
  const client = await pool.connect();
  try {
    const next = await articlesAfter(client, from - 1, to - from + 1, all ? null : version);
    const outdated = next.filter(({ id }) => id <= to);
    const ids = outdated.map(({ id }) => id);
    const due = all || ids.length === 0 ? ids : await touchedAmong(client, outdated, changes);
    return { due: await keptArticles(client, "id", due), untouched: ids.filter((id) => !due.includes(id)) };
  } finally {
    client.release();
  }
}

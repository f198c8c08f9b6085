import { grammarVersion } from "../../grammar/index.ts";
import {
  adoptOwnFiles,
  applyChange,
  type ChangeSummary,
  type Database,
  findArticles,
  type Jobs,
  type KeptArticle,
  queuedArticles,
  type Reading,
  takeOffQueue,
  type Writer,
  writing,
} from "../../store/index.ts";
import { admit } from "../admit.ts";
import { readingOf, reread } from "../readings.ts";

const MOST_CAUSES_TOLD = 3;

interface Ready {
  id: number;
  kept: KeptArticle;
  /** Null where the base held this very version. */
  reading: Reading | null;
}

async function storedDigests(client: Pick<Writer, "query">, articles: KeptArticle[]): Promise<Map<string, string>> {
  const keys = articles.map(({ key }) => key);
  return new Map((await findArticles(client, "key", keys)).map(({ key, digest }) => [key, digest]));
}

/**
 * Stores a queued batch; doing it twice does no harm.
 * Articles that cannot be read stay in the batch, which fails once the others are stored.
 */
export async function ingestBatch(database: Database, { batch }: Jobs["ingest"]): Promise<ChangeSummary> {
  await adoptOwnFiles(database);
  const queued = (await queuedArticles(database, batch)).map((row) => ({ ...row, kept: admit(row.article) }));
  const admitted = queued.flatMap(({ kept }) => (typeof kept === "string" ? [] : kept));
  const digests = await storedDigests(database.pool, admitted);
  const ready: Ready[] = [];
  const causes: string[] = [];
  for (const { id, article, kept } of queued) {
    const reading = typeof kept === "string" ? kept : digests.get(kept.key) === kept.digest ? null : readingOf(kept);
    if (typeof reading === "string") causes.push(`${(article.id ?? article.text).slice(0, 40)}: ${reading}`);
    else ready.push({ id, kept: kept as KeptArticle, reading });
  }

  const summary = await writing(database, (writer) => store(writer, ready));
  if (causes.length > 0) throw new Error(`cannot read ${causes.slice(0, MOST_CAUSES_TOLD).join("; ")}`);
  return summary;
}

/** While the batch was being read, other workers may have stored other versions, and a user changed the grammars. */
async function store(writer: Writer, ready: Ready[]): Promise<ChangeSummary> {
  const taken = await takeOffQueue(
    writer,
    ready.map(({ id }) => id),
  );
  const latest = [...new Map(ready.filter(({ id }) => taken.has(id)).map((one) => [one.kept.key, one])).values()];
  const digests = await storedDigests(
    writer,
    latest.map(({ kept }) => kept),
  );
  const readings = latest
    .filter(({ kept }) => digests.get(kept.key) !== kept.digest)
    .map(({ kept, reading }) => (reading?.grammarVersion === grammarVersion() ? reading : reread(kept)));
  const summary = await applyChange(writer, { readings, reread: false, blocks: [] });
  return { ...summary, unchanged: summary.unchanged + ready.length - readings.length };
}

import { grammarVersion } from "../grammar/index.ts";
import type { Database } from "../store/index.ts";
import { counted, warn } from "./terminal.ts";

/** Names the base, since an empty one is most often not the one that was meant. */
export async function noteIfEmpty(database: Database): Promise<void> {
  if (await database.prisma.article.findFirst({ select: { id: true } })) return;
  const { placeOfBase } = await import("../store/index.ts");
  warn(
    `note: the base at ${placeOfBase()} holds no article. ` +
      "Add some with `cursus ingest`, or choose another base with CURSUS_DATA_DIR or DATABASE_URL.",
  );
}

/** Says that a question has no answer, and which step, if any, the base still waits for. */
export async function warnOfNoAnswer(database: Database, message: string): Promise<void> {
  warn(message);
  const { queueStatus } = await import("../store/index.ts");
  const { waiting } = await queueStatus(database);
  if (waiting > 0) return warn(`note: ${counted(waiting, "batch waits", "batches wait")} for \`cursus worker\`.`);
  // A change of grammars outdates every article, so one tells; to count them would read the whole table.
  const first = await database.prisma.article.findFirst({ select: { grammarVersion: true }, orderBy: { id: "asc" } });
  if (!first) await noteIfEmpty(database);
  else if (first.grammarVersion !== grammarVersion())
    warn("note: the grammars have changed since the articles were read: run `cursus reindex`.");
}

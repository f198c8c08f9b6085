import { articlesOf, blocksOf, type Ruling } from "../identity/index.ts";
import {
  applyChange,
  type Database,
  findPerson,
  type KeptArticle,
  keptArticles,
  personSetApart,
  recordDecision,
  revokeDecision,
  type Writer,
  writing,
} from "../store/index.ts";
import { storable } from "./admit.ts";
import { reread } from "./readings.ts";
import { DecisionError, type DecisionRequest, isId, resolveRequest } from "./requests.ts";

export interface Decided {
  /** The id of the row in `decision`. */
  decision: number;
  /** The survivor of a merge, the person split off, or the one whom the request named; null where there is none. */
  person: number | null;
}

async function carryOut(writer: Writer, ruling: Ruling, withheld: KeptArticle[]): Promise<void> {
  const articles = [...withheld, ...(await keptArticles(writer, "key", articlesOf(ruling)))];
  await applyChange(writer, { readings: articles.map(reread), reread: true, blocks: blocksOf(ruling) });
}

/** Records an editor's decision and applies it, in one transaction. Throws a `DecisionError` on a bad request. */
export function decide(
  database: Database,
  request: DecisionRequest,
  { author, note }: { author?: string; note?: string } = {},
): Promise<Decided> {
  return writing(database, async (writer) => {
    const { ruling, summary, person } = await resolveRequest(writer, request);
    const record = {
      ruling,
      summary: storable(summary),
      author: author && storable(author),
      note: note && storable(note),
    };
    const decision = await recordDecision(writer, record);
    await carryOut(writer, ruling, []);
    if (ruling.kind === "SPLIT")
      return { decision, person: await personSetApart(writer, blocksOf(ruling)[0], decision) };
    return { decision, person: person && ((await findPerson(writer, person))?.id ?? null) };
  });
}

/** Leaves the base as if the decision had never been made; its record stays. Throws a `DecisionError` where none is in force. */
export function undo(database: Database, decision: number): Promise<void> {
  return writing(database, async (writer) => {
    const revoked = isId(decision) ? await revokeDecision(writer, decision) : undefined;
    if (!revoked) throw new DecisionError(`no decision in force has the id ${decision}`);
    await carryOut(writer, revoked.ruling, revoked.withheld ? [revoked.withheld] : []);
  });
}

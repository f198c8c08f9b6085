import { type Arrival, articlesById, mentionsById, peopleById, tenuresById } from "../../store/index.ts";
import type { Context } from "../context.ts";

const MOST_READINGS = 5;

async function isWhole({ load }: Context, { mentionId, tenureId }: Arrival): Promise<boolean> {
  const mention = await load(mentionsById, mentionId);
  if (!mention || !(await load(articlesById, mention.articleId))) return false;
  if (tenureId === 0) return true;
  const tenure = await load(tenuresById, tenureId);
  return tenure !== null && (await load(peopleById, tenure.personId)) !== null;
}

/**
 * Reads a batch of events with the rows that they point to, which the context then holds until the next batch.
 * An ingest that goes on may replace a tenure in between, and the batch is then read again.
 */
export async function wholeBatch(context: Context, read: () => Promise<Arrival[]>): Promise<Arrival[]> {
  for (let reading = 1; ; reading++) {
    context.forget();
    const arrivals = await read();
    const whole = await Promise.all(arrivals.map((arrival) => isWhole(context, arrival)));
    if (reading === MOST_READINGS || whole.every(Boolean)) return arrivals;
  }
}

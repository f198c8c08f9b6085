import type { Occupation } from "../../occupation/index.ts";
import type { Day } from "../../text/index.ts";
import type { Database } from "../connection/index.ts";
import type { Tenure } from "../generated/client.ts";
import { rowFor, rowsFor } from "./align.ts";
import { dayOf, UNDATED } from "./days.ts";
import { sql } from "./sql.ts";

export type TenureRow = Tenure;

export function occupationOf({ features, spellings }: Pick<TenureRow, "features" | "spellings">): Occupation {
  return { features, spellings: spellings as Occupation["spellings"] };
}

export function runsOn({ runsFrom, runsUntil }: TenureRow, day: Day): boolean {
  return runsFrom !== null && runsUntil !== null && dayOf(runsFrom) <= day && day < dayOf(runsUntil);
}

/** Where a tenure stands on a timeline: at its start or, failing one, on a day by which it was over. */
function timelineDay({ runsFrom, statedEnd, firstSeen }: TenureRow): Day {
  if (runsFrom) return dayOf(runsFrom);
  if (statedEnd) return `${statedEnd}-01-01`.slice(0, 10);
  return firstSeen ? dayOf(firstSeen) : UNDATED;
}

/** `timelineDay` of the row `t`; null where it has none. */
export const TIMELINE_DAY = sql`coalesce(t.runs_from, left(t.stated_end || '-01-01', 10)::date, t.first_seen)`;

/** On the day of an appointment, the post that is already a former one comes before the new one. */
export function oldestFirst(a: TenureRow, b: TenureRow): number {
  return (
    Date.parse(timelineDay(a)) - Date.parse(timelineDay(b)) ||
    Number(a.runsUntil ?? 0) - Number(b.runsUntil ?? 0) ||
    b.proofs - a.proofs ||
    a.id - b.id
  );
}

export async function tenuresById({ prisma }: Database, ids: readonly number[]): Promise<(TenureRow | null)[]> {
  return rowFor(ids, await prisma.tenure.findMany({ where: { id: { in: [...ids] } } }), (row) => row.id);
}

/** Each person's career, oldest first. */
export async function tenuresOfPeople({ prisma }: Database, personIds: readonly number[]): Promise<TenureRow[][]> {
  const rows = await prisma.tenure.findMany({ where: { personId: { in: [...personIds] } } });
  return rowsFor(personIds, rows.sort(oldestFirst), (row) => row.personId);
}

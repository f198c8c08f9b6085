import type { Day } from "../../text/index.ts";
import { Prisma } from "../generated/client.ts";
import { QuestionError } from "./input.ts";
import type { Sql } from "./sql.ts";

/** The `sort_day` of a mention whose article has no date. */
export const UNDATED: Day = "9999-12-31";
export const UNDATED_SQL: Sql = Prisma.raw(`DATE '${UNDATED}'`);

/** Both days are included. */
export interface Period {
  from?: Day | null;
  to?: Day | null;
}

/** A date column is read as midnight in UTC. */
export function dayOf(date: Date): Day {
  return date.toISOString().slice(0, 10);
}

export function checkPeriod({ from, to }: Period): void {
  if (from && to && from > to) throw new QuestionError("BAD_DATE", `\`from\` (${from}) is after \`to\` (${to}).`);
}

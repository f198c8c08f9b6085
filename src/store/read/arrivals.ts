import type { Occupation } from "../../occupation/index.ts";
import type { Database } from "../connection/index.ts";
import { MOST_MENTIONS } from "../write/findings.ts";
import { LARGEST_INTEGER } from "./input.ts";
import { isInteger, readCursor } from "./page.ts";

/**
 * A place in the order in which mentions came into the base. One writer at a time numbers articles, and an article
 * that is corrected or read again keeps its number, so what is new is what has a larger id. That holds on a replica too.
 */
export interface Arrival {
  mentionId: number;
  /** 0 for a mention alone. */
  tenureId: number;
}

/** What follows `after`, up to the end of an article. */
export interface ArrivalRange {
  after: Arrival;
  lastArticle: number;
  most: number;
}

const LIST = "arrivals";

export function endOfArticle(id: number): Arrival {
  return { mentionId: (id + 1) * MOST_MENTIONS - 1, tenureId: LARGEST_INTEGER };
}

/** The last article that lies wholly at or before a place. */
export function articleBefore({ mentionId }: Arrival): number {
  return Math.floor((mentionId + 1) / MOST_MENTIONS) - 1;
}

export function cursorAt({ mentionId, tenureId }: Arrival): string {
  return Buffer.from(`${LIST} ${mentionId} ${tenureId}`).toString("base64url");
}

export function arrivalAt(cursor: string | null | undefined): Arrival | null {
  const isMentionId = (key: unknown): boolean => Number.isSafeInteger(key) && (key as number) >= 0;
  const keys = readCursor<[number, number]>(cursor, LIST, [isMentionId, isInteger]);
  return keys && { mentionId: keys[0], tenureId: keys[1] };
}

/** 0 in an empty base. */
export async function newestArticle({ pool }: Database): Promise<number> {
  return (await pool.query("SELECT coalesce(max(id), 0) AS id FROM article")).rows[0].id;
}

/** The mentions of people, of a role's holders in that role, or of those people in that role. */
export async function arrivedMentions(
  { pool }: Database,
  { personIds, role }: { personIds: number[]; role: Occupation | null },
  { after, lastArticle, most }: ArrivalRange,
): Promise<Arrival[]> {
  const mentions = role
    ? `SELECT DISTINCT mention_id AS id FROM mention_tenure JOIN tenure ON tenure.id = tenure_id
       WHERE features @> $5::text[] AND (cardinality($4::int[]) = 0 OR person_id = ANY($4))`
    : "SELECT id FROM mention WHERE person_id = ANY($4::int[])";
  const { rows } = await pool.query<Arrival>(
    `SELECT id::float8 AS "mentionId", 0 AS "tenureId" FROM (${mentions}) m WHERE id > $1 AND id <= $2 ORDER BY id LIMIT $3`,
    [after.mentionId, endOfArticle(lastArticle).mentionId, most, personIds, ...(role ? [role.features] : [])],
  );
  return rows;
}

/** The tenures of a role, each at the first mention to arrive that itself gives the person as holding it. */
export async function arrivedHolders(
  { pool }: Database,
  role: Occupation,
  { after, lastArticle, most }: ArrivalRange,
): Promise<Arrival[]> {
  const { rows } = await pool.query<Arrival>(
    `SELECT first::float8 AS "mentionId", tenure_id AS "tenureId" FROM (
       SELECT tenure_id, min(mention_id) AS first FROM mention_tenure link JOIN tenure ON tenure.id = tenure_id
       WHERE mention_id BETWEEN $1 AND $3 AND features @> $5::text[] AND basis = 'MENTION' AND link.status = 'CURRENT'
       GROUP BY tenure_id
     ) shown
     WHERE (first, tenure_id) > ($1, $2) AND NOT EXISTS (
       SELECT FROM mention_tenure
       WHERE tenure_id = shown.tenure_id AND mention_id < $1 AND basis = 'MENTION' AND status = 'CURRENT' OFFSET 0
     )
     ORDER BY first, tenure_id LIMIT $4`,
    [after.mentionId, after.tenureId, endOfArticle(lastArticle).mentionId, most, role.features],
  );
  return rows;
}

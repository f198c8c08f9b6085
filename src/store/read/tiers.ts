import { limitTo, type Sql, sql } from "./sql.ts";

/** As in the definition of `tenure.tier`. */
const TOP_TIER = 6;

/**
 * The first rows that `read` gives, for the best attested tenures `t`, then for the next best, and so on.
 * The lower tiers hold nearly all the tenures of a broad role, and are not read once there are rows enough.
 */
export function tierByTier(count: number, read: (inTier: Sql) => Sql): Sql {
  return sql`
    SELECT found.* FROM generate_series((SELECT ${TOP_TIER}::int), 0, -1) AS level
    CROSS JOIN LATERAL (${read(sql`t.tier @> ARRAY[level]`)}) found ${limitTo(count)}`;
}

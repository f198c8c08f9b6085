import type { Occupation } from "../../occupation/index.ts";
import { limitTo, type Sql, sql } from "./sql.ts";

/** As in the definition of `tenure.tier`. */
const TOP_TIER = 6;

/**
 * The first rows that `read` gives, for the best attested tenures `t`, then for the next best, and so on.
 * The lower tiers hold nearly all the tenures of a broad role, and are not read once there are rows enough.
 * A narrow role is read at once, and may give more than `count` rows.
 */
export function tierByTier(role: Occupation, count: number, read: (inTier: Sql) => Sql): Sql {
  if (isNarrow(role)) return read(sql`true`);
  return sql`
    SELECT found.* FROM generate_series((SELECT ${TOP_TIER}::int), 0, -1) AS level
    CROSS JOIN LATERAL (${read(sql`t.tier @> ARRAY[level]`)}) found ${limitTo(count)}`;
}

/** One employer or one place has few tenures, and one search of the index is quicker than one for each tier. */
function isNarrow({ features, spellings }: Occupation): boolean {
  return Object.keys(spellings).length > 0 || features.some((feature) => /^(org|place):/.test(feature));
}

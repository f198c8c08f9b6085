import type { Occupation } from "../../occupation/index.ts";
import type { Database } from "../connection/index.ts";
import { inRole } from "./in-role.ts";
import { anyOf, selectPrepared, sql } from "./sql.ts";
import type { Subject } from "./subject.ts";
import { tierByTier } from "./tiers.ts";

/** Listing a tenure costs about as much as passing over one mention of another role. */
const FEW_TENURES = 200;
const MOST_TENURES_LISTED = 3000;
/** With this share of all mentions, reading them in date order soon fills a page. */
const FREQUENT = 0.003;

/** Null where nobody holds the role. */
export async function bestHolderProofs(database: Database, role: Occupation): Promise<number | null> {
  const [best] = await selectPrepared<{ proofs: number }>(
    database,
    tierByTier(
      role,
      1,
      (inTier) => sql`
        SELECT max(proofs) AS proofs FROM tenure t WHERE ${inRole(role)} AND ${inTier} HAVING count(*) > 0`,
    ),
  );
  return best?.proofs ?? null;
}

export function tenuresInRole(
  database: Database,
  role: Occupation,
  personIds: number[],
): Promise<{ id: number; personId: number }[]> {
  return selectPrepared(
    database,
    sql`SELECT id, person_id AS "personId" FROM (SELECT * FROM tenure WHERE person_id = ${anyOf(personIds)} OFFSET 0) t
        WHERE ${inRole(role)}`,
  );
}

/** The holders of a role, or those of `personIds` among them, while they are in it. */
export async function subjectInRole(database: Database, role: Occupation, personIds: number[] = []): Promise<Subject> {
  if (personIds.length > 0) {
    return { kind: "TENURES", ids: (await tenuresInRole(database, role, personIds)).map(({ id }) => id) };
  }
  for (const most of [FEW_TENURES, MOST_TENURES_LISTED]) {
    const { ids, share } = await bestTenures(database, role, most + 1);
    if (ids.length <= most) return { kind: "TENURES", ids };
    if (share >= FREQUENT) break;
  }
  return { kind: "ROLE", role };
}

/** With their share of all mentions, as far as the planner's statistics tell. */
async function bestTenures(
  database: Database,
  role: Occupation,
  count: number,
): Promise<{ ids: number[]; share: number }> {
  const best = tierByTier(
    role,
    count,
    (inTier) => sql`SELECT id, mention_count FROM tenure t WHERE ${inRole(role)} AND ${inTier} OFFSET 0`,
  );
  const [found] = await selectPrepared<{ ids: number[]; share: number }>(
    database,
    sql`SELECT coalesce(json_agg(id), '[]') AS ids,
          sum(mention_count) / (SELECT greatest(reltuples, 1) FROM pg_class WHERE oid = 'mention_tenure'::regclass) AS share
        FROM (${best}) best`,
  );
  return found;
}

import { type Occupation, titlesOfHead } from "../../occupation/index.ts";
import { type Sql, sql } from "./sql.ts";

/**
 * The condition that the tenure `t` is of this role or a narrower one, `but` for one feature.
 * A loose word for a head fits any such title.
 */
export function inRole(role: Occupation, but?: string): Sql {
  const head = titlesOfHead(role);
  const hasAll = sql`t.features @> ${(head?.site ?? role.features).filter((feature) => feature !== but)}::text[]`;
  return head ? sql`(${hasAll} AND t.features && ${head.titles}::text[])` : hasAll;
}

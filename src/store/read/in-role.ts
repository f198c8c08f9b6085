import { type Occupation, titlesOfHead } from "../../occupation/index.ts";
import { type Sql, sql } from "./sql.ts";

/** The condition that the tenure `t` is of this role or a narrower one. A loose word for a head fits any such title. */
export function inRole(role: Occupation): Sql {
  const head = titlesOfHead(role);
  if (!head) return sql`t.features @> ${role.features}::text[]`;
  return sql`(t.features @> ${head.site}::text[] AND t.features && ${head.titles}::text[])`;
}

import { Prisma } from "../generated/client.ts";

export type Sql = Prisma.Sql;

/** A fragment whose values become parameters. */
export const sql: (strings: readonly string[], ...values: unknown[]) => Sql = Prisma.sql;

/** The conditions that are there, joined; true where there is none. */
export function allOf(conditions: (Sql | false | null | undefined | "")[]): Sql {
  return Prisma.join([sql`true`, ...conditions.filter(Boolean)], " AND ");
}

export function unionOf(selects: Sql[]): Sql {
  return Prisma.join(
    selects.map((select) => sql`(${select})`),
    " UNION ALL ",
  );
}

import pg from "pg";
import type { Database } from "../connection/index.ts";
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

/** For `= ${anyOf(...)}`. The planner is not shown the list, so that one plan serves lists of any length. */
export function anyOf(values: readonly unknown[], type: "int" | "bigint" | "text" = "int"): Sql {
  const list = Prisma.raw(`${type}[]`);
  return sql`ANY((SELECT ${values}::${list})::${list})`;
}

/** The planner is not shown the number, and so prefers an index that gives the order to a sort of all the rows. */
export function limitTo(count: number | null): Sql {
  return sql`LIMIT (SELECT ${count}::int)`;
}

/** Joins the row that has an id. OFFSET holds the planner to the index: it often expects thousands of ids where there are ten. */
export function lookUp(table: "person" | "tenure", alias: "p" | "t", id: Sql): Sql {
  return sql`CROSS JOIN LATERAL (SELECT * FROM ${Prisma.raw(table)} WHERE id = ${id} OFFSET 0) ${Prisma.raw(alias)}`;
}

const { DATE, INT8 } = pg.types.builtins;
const types = new pg.TypeOverrides();
types.setTypeParser(DATE, (day) => new Date(day));
types.setTypeParser(INT8, Number);

const statementNames = new Map<string, string>();

/** The rows of a statement. A date comes as midnight in UTC, as from Prisma, and a bigint as a number. */
export async function select<Row>(
  { pool }: Database,
  { text, values }: Pick<Sql, "text" | "values">,
  name?: string,
): Promise<Row[]> {
  return (await pool.query({ name, text, values, types })).rows;
}

/** As `select`, but each connection keeps the statement and its plan. Only for texts of which there are few. */
export function selectPrepared<Row>(database: Database, statement: Sql): Promise<Row[]> {
  const { text, values } = statement;
  let name = statementNames.get(text);
  if (name === undefined) {
    name = `cursus ${statementNames.size}`;
    statementNames.set(text, name);
  }
  return select(database, { text, values }, name);
}

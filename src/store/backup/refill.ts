import pg from "pg";
import type { Contents } from "./contents.ts";

/** Empties the tables, has `fill` give each its rows, and makes the ids go on from `sequences`. */
export async function refill(
  client: pg.ClientBase,
  target: Contents,
  sequences: Contents["sequences"],
  fill: (table: Contents["tables"][number]) => Promise<unknown>,
): Promise<void> {
  const names = target.tables.map(({ name }) => pg.escapeIdentifier(name));
  // The counts that the triggers keep are in the rows already.
  const triggers = (state: string): string =>
    names.map((name) => `ALTER TABLE ${name} ${state} TRIGGER USER;`).join("");
  await client.query(`TRUNCATE ${names}; ${triggers("DISABLE")}`);
  for (const table of target.tables) await fill(table);
  for (const name of Object.keys(target.sequences)) {
    // Unlike `setval`, this is undone with the transaction.
    await client.query(`ALTER SEQUENCE ${pg.escapeIdentifier(name)} RESTART WITH ${Number(sequences[name])}`);
  }
  await client.query(`${triggers("ENABLE")} ANALYZE ${names}`);
}

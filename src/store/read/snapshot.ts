import type pg from "pg";
import type { Database } from "../connection/index.ts";

/** Runs `read` on a connection that sees the base as it was at one moment, whatever is written meanwhile. */
export async function* inSnapshot<Piece>(
  { pool }: Database,
  read: (client: pg.ClientBase) => AsyncIterable<Piece>,
): AsyncIterable<Piece> {
  const client = await pool.connect();
  try {
    await client.query(
      `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
       SET LOCAL DateStyle = ISO; SET LOCAL statement_timeout = 0; SET LOCAL jit = off`,
    );
    yield* read(client);
  } finally {
    // Closing the connection ends the transaction, even where the reader has left in the middle of a COPY.
    client.release(true);
  }
}

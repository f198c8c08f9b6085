import type pg from "pg";
import { connect } from "../connect.ts";
import { urlOf } from "./cluster.ts";
import { type Postmaster, stopPostmaster } from "./postmaster.ts";

/** A connection that keeps the server running. */
export interface Lease {
  home: string;
  postmaster: Postmaster;
  url: string;
  client: pg.Client;
}

/** "curs", "user" in ASCII. */
const USERS_LOCK = "1668641395, 1970496882";

/** Fails if the server is about to stop. */
export async function takeLease(home: string, postmaster: Postmaster): Promise<Lease> {
  const url = urlOf(home, postmaster.port);
  const client = await connect(url);
  try {
    if (!(await call(client, "pg_try_advisory_lock_shared"))) throw new Error("it is stopping");
    return { home, postmaster, url, client };
  } catch (error) {
    await client.end();
    throw error;
  }
}

/** Stops the server if this lease was the last, and says whether it was. */
export async function giveUpLease({ home, postmaster, client }: Lease): Promise<boolean> {
  try {
    // Letting go first means that, of two users who leave at once, one finds itself alone.
    await call(client, "pg_advisory_unlock_shared");
    const alone = await call(client, "pg_try_advisory_lock");
    if (alone) await stopPostmaster(home, postmaster);
    return alone;
  } finally {
    await client.end();
  }
}

async function call(client: pg.Client, lockFunction: string): Promise<boolean> {
  const { rows } = await client.query<{ done: boolean }>(`SELECT ${lockFunction}(${USERS_LOCK}) AS done`);
  return rows[0].done;
}

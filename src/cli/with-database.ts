import type { Database } from "../store/index.ts";

type Store = typeof import("../store/index.ts");

const DISK_FULL = "53100";
/** A shutdown or a crash, as Postgres and as the driver tell it. */
const WENT_AWAY =
  /^(57P0[123]|ECONNRESET|ECONNREFUSED)$|^Connection terminated|^Client has encountered a connection error/;
const AGAIN = "What was committed is kept: run the command again.";

function explained(error: NodeJS.ErrnoException): Error {
  const { code = "", message = "" } = Object(error) as NodeJS.ErrnoException;
  if (code === DISK_FULL) return new Error(`the database's disk is full (${message}). ${AGAIN}`, { cause: error });
  if (!WENT_AWAY.test(code) && !WENT_AWAY.test(message)) return error;
  return new Error(`the database went away (${message || code}); its log says why. ${AGAIN}`, { cause: error });
}

/** Opens the base for the time of one command. The store is loaded only now, since it is slow to load. */
export async function withDatabase<Result>(
  work: (database: Database, store: Store) => Promise<Result>,
): Promise<Result> {
  const store = await import("../store/index.ts");
  const database = await store.openDatabase().catch((error) => Promise.reject(explained(error)));
  try {
    return await work(database, store);
  } catch (error) {
    throw explained(error as NodeJS.ErrnoException);
  } finally {
    await database.close();
  }
}

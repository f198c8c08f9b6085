import type { Database } from "../store/index.ts";

type Store = typeof import("../store/index.ts");

/** Opens the base for the time of one command. The store is loaded only now, since it is slow to load. */
export async function withDatabase<Result>(
  work: (database: Database, store: Store) => Promise<Result>,
): Promise<Result> {
  const store = await import("../store/index.ts");
  const database = await store.openDatabase();
  try {
    return await work(database, store);
  } finally {
    await database.close();
  }
}

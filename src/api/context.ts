import DataLoader from "dataloader";
import type { Database } from "../store/index.ts";

type BatchRead<Key, Value, Options extends unknown[]> = (
  database: Database,
  keys: readonly Key[],
  ...options: Options
) => Promise<Value[]>;

/** What the resolvers of one request share. */
export interface Context {
  database: Database;
  /** Throws unless the request carries the write token. */
  requireEditor(): void;
  /** Reads one key. The calls that a level of the query makes with the same options become one call of `read`. */
  load<Key, Value, Options extends unknown[]>(
    read: BatchRead<Key, Value, Options>,
    key: Key,
    ...options: Options
  ): Promise<Value>;
  /** Drops what `load` has read, after a write. */
  forget(): void;
}

export function createContext(database: Database, requireEditor: () => void): Context {
  const loaders = new Map<unknown, Map<string, unknown>>();

  function load<Key, Value, Options extends unknown[]>(
    read: BatchRead<Key, Value, Options>,
    key: Key,
    ...options: Options
  ): Promise<Value> {
    const byOptions = loaders.get(read) ?? new Map<string, unknown>();
    const name = JSON.stringify(options);
    const loader =
      (byOptions.get(name) as DataLoader<Key, Value, string> | undefined) ??
      new DataLoader<Key, Value, string>((keys) => read(database, keys, ...options), { cacheKeyFn: JSON.stringify });
    loaders.set(read, byOptions.set(name, loader));
    return loader.load(key);
  }

  return { database, requireEditor, load, forget: () => loaders.clear() };
}

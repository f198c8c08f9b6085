import {
  articlesById,
  articleTexts,
  type CoverageRequest,
  type Database,
  isQuickPage,
  mentionPages,
  peopleById,
  type Subject,
  tenuresById,
  tenuresOfPeople,
} from "../store/index.ts";
import { type Line, loadInLine } from "./batches.ts";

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

/** By the function that reads, then by its options or its key. */
type ByRead<Value> = Map<unknown, Map<unknown, Value>>;
type Batches = ByRead<Line>;

const LOOKUPS = new Set<unknown>([peopleById, tenuresById, tenuresOfPeople, articlesById, articleTexts]);

/**
 * Requests that are in progress together share a statement for the reads that are always quick, so that none can hold
 * up another. No row is kept from one statement to the next.
 */
const sharedBatches = new WeakMap<Database, Batches>();

function isQuick(read: unknown, key: unknown, options: unknown[]): boolean {
  return LOOKUPS.has(read) || (read === mentionPages && isQuickPage(key as Subject, options[0] as CoverageRequest));
}

function entriesOf<Value>(all: ByRead<Value>, read: unknown): Map<unknown, Value> {
  return all.get(read) ?? (all.set(read, new Map()).get(read) as Map<unknown, Value>);
}

export function createContext(database: Database, requireEditor: () => void): Context {
  const shared: Batches = sharedBatches.get(database) ?? new Map();
  sharedBatches.set(database, shared);
  const own: Batches = new Map();
  const loaded: ByRead<Promise<unknown>> = new Map();

  function load<Key, Value, Options extends unknown[]>(
    read: BatchRead<Key, Value, Options>,
    key: Key,
    ...options: Options
  ): Promise<Value> {
    const optionsName = options.length === 0 ? "" : JSON.stringify(options);
    const name = optionsName === "" && typeof key === "number" ? key : optionsName + JSON.stringify(key);
    const known = entriesOf(loaded, read);
    if (known.has(name)) return known.get(name) as Promise<Value>;

    const lines = entriesOf(isQuick(read, key, options) ? shared : own, read);
    const value = loadInLine(lines, optionsName, key, (keys) => read(database, keys, ...options));
    known.set(name, value);
    return value as Promise<Value>;
  }

  return { database, requireEditor, load, forget: () => loaded.clear() };
}

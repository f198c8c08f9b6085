import DataLoader from "dataloader";

/** The keys that wait for one kind of statement. */
export type Line = DataLoader<unknown, unknown>;

/** The longest that a batch waits for the one before it. */
const PATIENCE_MS = 5;

/**
 * Reads a key with the others of the line that has this name. While a batch is being read the next one fills up,
 * so the busier the server, the fewer statements it sends for each request. A line with nothing to do is dropped.
 */
export function loadInLine<Key, Value>(
  lines: Map<unknown, Line>,
  name: string,
  key: Key,
  read: (keys: readonly Key[]) => Promise<Value[]>,
): Promise<Value> {
  let line = lines.get(name);
  if (!line) {
    line = openLine(read as (keys: readonly unknown[]) => Promise<unknown[]>, () => lines.delete(name));
    lines.set(name, line);
  }
  return line.load(key) as Promise<Value>;
}

function openLine(read: (keys: readonly unknown[]) => Promise<unknown[]>, onIdle: () => void): Line {
  let unfinished = 0;
  let sendNext: (() => void) | undefined;

  function schedule(send: () => void): void {
    if (unfinished++ === 0) return void setImmediate(send);
    const timer = setTimeout(() => sendNext?.(), PATIENCE_MS);
    sendNext = () => {
      clearTimeout(timer);
      sendNext = undefined;
      setImmediate(send);
    };
  }

  async function readBatch(keys: readonly unknown[]): Promise<unknown[]> {
    try {
      return await read(keys);
    } finally {
      if (--unfinished === 0) onIdle();
      else sendNext?.();
    }
  }

  return new DataLoader(readBatch, { cache: false, batchScheduleFn: schedule });
}

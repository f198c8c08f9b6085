/** For each key, the rows that have it, in the order in which they came. */
export function rowsFor<Key, Row>(keys: readonly Key[], rows: Row[], keyOf: (row: Row) => Key): Row[][] {
  const groups = new Map<Key, Row[]>(keys.map((key) => [key, []]));
  for (const row of rows) groups.get(keyOf(row))?.push(row);
  return keys.map((key) => groups.get(key) as Row[]);
}

/** For each key, the row that has it. */
export function rowFor<Key, Row>(keys: readonly Key[], rows: Row[], keyOf: (row: Row) => Key): (Row | null)[] {
  return rowsFor(keys, rows, keyOf).map(([row]) => row ?? null);
}

/** For each key, the rows whose `slot` is that key's index. */
export function rowsInSlots<Row extends { slot: number }>(keys: readonly unknown[], rows: Row[]): Row[][] {
  return rowsFor([...keys.keys()], rows, (row) => row.slot);
}

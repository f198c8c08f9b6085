import { whenGrammarsChange } from "../grammar/index.ts";

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function sum<Item>(items: Iterable<Item>, amountOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
}

/** The item with the highest score, the earliest among equals. */
export function best<Item>(items: Iterable<Item>, scoreOf: (item: Item) => number): Item | undefined {
  let found: Item | undefined;
  let highest = 0;
  for (const item of items) {
    const score = scoreOf(item);
    if (found === undefined || score > highest) [found, highest] = [item, score];
  }
  return found;
}

/** By code units, so that ties break alike on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const MEMO_SIZE = 50_000;

/** Remembers results, up to a bound that keeps memory flat over a long ingest, and until the grammars change. */
export function memo<Input, Result>(
  keyOf: (input: Input) => string,
  compute: (input: Input) => Result,
): (input: Input) => Result {
  const results = new Map<string, Result>();
  whenGrammarsChange(() => results.clear());
  return (input) => {
    const key = keyOf(input);
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= MEMO_SIZE) results.clear();
      result = compute(input);
      results.set(key, result);
    }
    return result;
  };
}

/** Remembers a result for as long as its input lives. */
export function memoByObject<Input extends object, Result>(
  compute: (input: Input) => Result,
): (input: Input) => Result {
  const results = new WeakMap<Input, Result>();
  return (input) => {
    let result = results.get(input);
    if (result === undefined) {
      result = compute(input);
      results.set(input, result);
    }
    return result;
  };
}

import { whenGrammarsChange } from "../grammar/index.ts";

const MEMO_SIZE = 5000;

/** Remembers the results most lately asked for, few enough to keep memory flat over a long ingest, until the grammars change. */
export function memo<Input, Result>(
  keyOf: (input: Input) => string,
  compute: (input: Input) => Result,
): (input: Input) => Result {
  let [recent, older] = [new Map<string, Result>(), new Map<string, Result>()];
  whenGrammarsChange(() => {
    recent.clear();
    older.clear();
  });
  return (input) => {
    const key = keyOf(input);
    let result = recent.get(key);
    if (result === undefined) {
      result = older.get(key) ?? compute(input);
      if (recent.size >= MEMO_SIZE) [recent, older] = [new Map(), recent];
      recent.set(key, result);
    }
    return result;
  };
}

/** Its constructor returns the object given, so that a subclass adds its private fields to that object. */
class Host {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: see above.
    return object;
  }
}

/** Remembers a result on its input, where nothing else can see it. A `WeakMap` would slow every collection. */
export function memoByObject<Input extends object, Result>(
  compute: (input: Input) => Result,
): (input: Input) => Result {
  class Memo extends Host {
    readonly #result: Result;
    constructor(input: Input, result: Result) {
      super(input);
      this.#result = result;
    }
    static of(input: Input): Result {
      return (#result in input ? (input as unknown as Memo) : new Memo(input, compute(input))).#result;
    }
  }
  return Memo.of;
}

import { whenGrammarsChange } from "../grammar/index.ts";
import type { Occupation } from "./value.ts";

/**
 * Remembers what follows from a value's features. Closing gives equal values one and the same list, so that a common
 * occupation is looked into once. Callers share the result, and must not change it.
 */
export function derived<Result>(from: (features: string[]) => Result): (value: Pick<Occupation, "features">) => Result {
  let known = new WeakMap<string[], Result>();
  whenGrammarsChange(() => {
    known = new WeakMap();
  });
  return ({ features }) => {
    let result = known.get(features);
    if (result === undefined) {
      result = from(features);
      known.set(features, result);
    }
    return result;
  };
}

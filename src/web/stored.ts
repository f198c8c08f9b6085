import { effect, type Signal, signal } from "@preact/signals";

/** A signal that is kept in the browser's storage, where the browser allows it. `initial` is no choice, and is not kept. */
export function stored<Value>(storage: "localStorage" | "sessionStorage", name: string, initial: Value): Signal<Value> {
  const key = `cursus.${name}`;
  const kept = signal(initial);
  try {
    kept.value = JSON.parse(window[storage].getItem(key) ?? "null") ?? initial;
    let last = kept.peek();
    effect(() => {
      if (kept.value !== last) window[storage].setItem(key, JSON.stringify(kept.value));
      last = kept.value;
    });
  } catch {
    // Storage is turned off: the value then lasts as long as the page.
  }
  return kept;
}

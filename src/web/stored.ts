import { effect, type Signal, signal } from "@preact/signals";

/** A signal that is kept in the browser's storage, where the browser allows it. */
export function stored<Value>(storage: "localStorage" | "sessionStorage", name: string, initial: Value): Signal<Value> {
  const key = `cursus.${name}`;
  const kept = signal(initial);
  try {
    kept.value = JSON.parse(window[storage].getItem(key) ?? "null") ?? initial;
    effect(() => window[storage].setItem(key, JSON.stringify(kept.value)));
  } catch {
    // Storage is turned off: the value then lasts as long as the page.
  }
  return kept;
}

import { signal } from "@preact/signals";

/** The first of these that an address has says which page it is. The other parameters only narrow that page. */
const SUBJECTS = ["q", "person", "role", "article", "page"] as const;

type Detail = "on" | "month" | "order" | "tenure" | "mention" | "from" | "into" | "pattern" | "in" | "kind" | "status";
export type Address = Partial<Record<(typeof SUBJECTS)[number] | Detail, string | null>>;

interface Place {
  address: Address;
  /** New each time that a page is opened, and the same when Back returns to it. */
  visit: number;
}

export const place = signal<Place>(currentPlace());

function currentPlace(): Place {
  if (!history.state?.visit) history.replaceState({ visit: Date.now() }, "");
  return { address: addressIn(location.search), visit: history.state.visit };
}

function addressIn(search: string): Address {
  return Object.fromEntries([...new URLSearchParams(search)].filter(([, value]) => value.trim() !== ""));
}

/** Relative, so that the app also works under a proxy's path. */
export function href(address: Address): string {
  const given = Object.entries(address).filter((entry): entry is [string, string] => Boolean(entry[1]));
  const search = String(new URLSearchParams(given)).replace(/%3A|%2C|%2F/g, decodeURIComponent);
  return search ? `?${search}` : "./";
}

/** The present page, narrowed otherwise. */
export function hrefWith(changes: Address): string {
  return href({ ...place.value.address, ...changes });
}

export function go(target: string): void {
  const url = new URL(target, location.href);
  const [next, { address, visit }] = [addressIn(url.search), place.value];
  const repeated = url.search === location.search;
  const narrows = !repeated && SUBJECTS.every((name) => next[name] === address[name]);
  history[repeated ? "replaceState" : "pushState"]({ visit: narrows ? visit : Date.now() }, "", url);
  place.value = currentPlace();
  if (!narrows) {
    scrollTo(0, 0);
    document.querySelector("main")?.focus({ preventScroll: true });
  }
}

/** Makes plain links to the app's own pages change the page without loading it again. */
export function followLinks(): void {
  addEventListener("popstate", () => {
    place.value = currentPlace();
  });
  addEventListener("click", (event) => {
    const target = (event.target as Element).closest("a")?.getAttribute("href") ?? "";
    const elsewhere = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (elsewhere || !/^(\?|\.\/$)/.test(target)) return;
    event.preventDefault();
    go(target);
  });
}

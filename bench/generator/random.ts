/** The next number of a seeded sequence, from 0 up to 1. */
export type Random = () => number;

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** The same keys give the same sequence, so that nothing drawn has to be remembered. */
export function randomOf(...keys: number[]): Random {
  let state = keys.reduce((mixed, key) => scramble(mixed + key + 0x9e3779b9), 0);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state) / 2 ** 32;
  };
}

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[Math.floor(random() * items.length)];
}

/** A rank from 0, as likely as `(rank + head) ** -exponent`. It has no practical end: more draws keep finding new ranks. */
export function zipf(random: Random, exponent: number, head: number): number {
  return Math.floor(head * ((1 - random()) ** (-1 / (exponent - 1)) - 1)) % 2 ** 30;
}

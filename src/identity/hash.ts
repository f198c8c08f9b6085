import { hash } from "node:crypto";

/** A 120-bit key for a value whose JSON is always written in the same order. */
export function keyOf(value: unknown): string {
  return hash("sha256", JSON.stringify(value), "base64url").slice(0, 20);
}

import { hash } from "node:crypto";

/** A 120-bit key for a value whose JSON is always written in the same order, and for a long text, which needs no quoting. */
export function keyOf(value: unknown, text = ""): string {
  return hash("sha256", JSON.stringify(value) + text, "base64url").slice(0, 20);
}

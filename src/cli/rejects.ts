import { appendFileSync, existsSync, openSync, realpathSync } from "node:fs";
import type { Problem } from "../formats/index.ts";
import { fileError } from "./files.ts";

/**
 * Makes the function that writes what was left out, a line of JSON each. The record's own fields stand at the top,
 * so that the file can be mended and read again.
 */
export function openRejects(path: string, inputs: string[]): (problem: Problem) => void {
  const files = inputs.filter(existsSync);
  if (existsSync(path) && files.some((file) => realpathSync(file) === realpathSync(path))) {
    throw new Error(`the rejects file ${path} is also to be read; name another`);
  }
  try {
    const descriptor = openSync(path, "w");
    return ({ record, ...rejected }) => appendFileSync(descriptor, `${JSON.stringify({ ...record, rejected })}\n`);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

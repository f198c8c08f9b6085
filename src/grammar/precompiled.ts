import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import type { Language } from "../text/index.ts";
import { shippedBytes } from "./folder.ts";
import type { Machine } from "./machine.ts";

/** This file is two folders below the package root, whether it runs from `src/` or from `dist/`. */
const FOLDER = new URL("../../dist/machines/", import.meta.url);

const fileOf = (language: Language): URL => new URL(`${language}.bin`, FOLDER);

/** Of all that a machine is compiled from. */
function digestOf(language: Language): string {
  const hash = createHash("sha1");
  for (const folder of ["common", language, "vocabulary"]) for (const bytes of shippedBytes(folder)) hash.update(bytes);
  return hash.digest("hex");
}

export function savePrecompiled(language: Language, machine: Machine): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(fileOf(language), serialize({ digest: digestOf(language), machine }));
}

/** What the build made of the shipped grammars; null if they have been edited since, or this Node cannot read it. */
export function readPrecompiled(language: Language): Machine | null {
  if (!existsSync(fileOf(language))) return null;
  try {
    const { digest, machine } = deserialize(readFileSync(fileOf(language)));
    return digest === digestOf(language) ? machine : null;
  } catch {
    return null;
  }
}

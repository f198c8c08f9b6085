import { readFileSync } from "node:fs";
import { fold } from "../text/index.ts";

const TABLE = new URL("../../grammars/formats/names.tsv", import.meta.url);

let rows: Map<string, string[]> | undefined;

/** The form under which `Pub_Date` and `pub date` meet. */
export function nameKey(name: string): string {
  return fold(name).replace(/[^\p{L}\p{N}]+/gu, "");
}

/** The names that files give to something, as keys, the likeliest first. */
export function namesOf(thing: string): string[] {
  rows ??= new Map(
    readFileSync(TABLE, "utf8")
      .split("\n")
      .map((line) => line.split("\t"))
      .map(([key, names = ""]) => [key, names.split("|").map(nameKey)]),
  );
  return rows.get(thing) ?? [];
}

export function isNameOf(thing: string, text: string): boolean {
  return text.length < 80 && namesOf(thing).includes(nameKey(text));
}

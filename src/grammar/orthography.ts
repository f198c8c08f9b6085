import type { Language } from "../text/index.ts";
import { readTable } from "./table.ts";

const rules = new Map<Language, [pattern: RegExp, replacement: string][]>();

/** Stands for `_` among the words of a phrase that is being written, until `glued` joins those on either side. */
export const GLUE = "\0";

export function glued(text: string): string {
  return text.replaceAll(` ${GLUE} `, "");
}

/** Spelling rules see where a shielded text begins, but do not rewrite it between its words. */
export function shielded(text: string): string {
  return text.replaceAll(" ", "\u00a0");
}

/** Applies the language's elisions and contractions, in the order of its table. */
export function spelt(text: string, language: Language): string {
  let table = rules.get(language);
  if (!table) {
    table = readTable(`${language}/spelling`).map(({ cells }) => [new RegExp(cells.pattern, "gu"), cells.replacement]);
    rules.set(language, table);
  }
  return table
    .reduce((written, [pattern, replacement]) => written.replace(pattern, replacement), text)
    .replaceAll("\u00a0", " ");
}

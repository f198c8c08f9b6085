import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Language } from "../text/index.ts";
import { type Lexicon, openLexicon } from "./lexicon.ts";

const loaded = new Map<Language, Lexicon>();

/** This file is two folders below the package root, whether it runs from `src/` or from `dist/`. */
export function lexiconPath(language: Language): string {
  if (!/^[a-z]{2}$/.test(language)) throw new Error(`${JSON.stringify(language)} is not a two-letter language code.`);
  return fileURLToPath(new URL(`../../dist/lexicon/${language}.bin`, import.meta.url));
}

export function loadLexicon(language: Language): Lexicon {
  let lexicon = loaded.get(language);
  if (!lexicon) {
    lexicon = readLexicon(lexiconPath(language));
    loaded.set(language, lexicon);
  }
  return lexicon;
}

function readLexicon(path: string): Lexicon {
  try {
    return openLexicon(readFileSync(path));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === "ENOENT" ? "there is no such file" : message;
    const mend = "Compile it with `npm run build`.";
    throw new Error(`Cannot load the lexicon ${path}: ${reason}. ${mend}`, { cause });
  }
}

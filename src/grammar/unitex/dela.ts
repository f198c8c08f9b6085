import { fold, type Language } from "../../text/index.ts";
import type { Entry } from "../entries.ts";
import { GrammarError } from "../error.ts";
import type { SourceFile } from "../folder.ts";
import { ownSources, whenGrammarsChange } from "../own.ts";
import { unescaped } from "../scan.ts";

/** The table that holds all the dictionaries of a language. */
export const ALL_DICTIONARIES = "dela";

/** form,lemma.CODE+code:inflection/comment, where a backslash protects any character. */
const LINE = /^((?:[^\\,]|\\.)+),((?:[^\\.]|\\.)*)\.((?:[^\\:/]|\\.)+)((?::[^:/]*)*)(?:\/.*)?$/;
const UNINFLECTED = /\([^.()]*\.\w+(:\w+)?\)|,NC_|^[^,.]+,[A-Z]+\d+/;

const tables = new Map<string, Entry[]>();
whenGrammarsChange(() => tables.clear());

/** `@sample-dlcf` calls `sample-dlcf.dic`. */
export function dictionaryName(file: string): string {
  const name = fold(file.slice(file.lastIndexOf("/") + 1, -".dic".length));
  return name.match(/[a-z]+/g)?.join("-") ?? ALL_DICTIONARIES;
}

function sourcesOf(table: string, language: Language): SourceFile[] {
  return ownSources(language, ".dic").filter(
    ({ file }) => table === ALL_DICTIONARIES || table === dictionaryName(file),
  );
}

export function isDictionary(table: string, language: Language): boolean {
  return sourcesOf(table, language).length > 0;
}

export function dictionaryEntries(table: string, language: Language): Entry[] {
  const key = `${language} ${table}`;
  if (!tables.has(key)) tables.set(key, sourcesOf(table, language).flatMap(parseDela));
  return tables.get(key) as Entry[];
}

/** An entry for each inflection of each line. Its tags are the codes, `lemma=…`, and `:m`, `:s`… */
export function parseDela({ file, text }: SourceFile): Entry[] {
  const entries = text.split(/\r?\n/).flatMap((content, index) => {
    const line = content.trim();
    if (line === "" || line.startsWith("/")) return [];
    const [, written, lemma, codes, inflections] = LINE.exec(line) ?? [];
    if (written === undefined) {
      const problem = UNINFLECTED.test(line)
        ? "this is a DELAS or DELAC, which lists lemmas with inflection codes: inflect it in Unitex, and give the DELAF or DELACF"
        : "a line of a DELAF reads form,lemma.CODE+code:inflection";
      throw new GrammarError({ file, line: index + 1, column: 1 }, problem);
    }
    // An equals sign that no backslash protects stands for a space or a hyphen.
    const spellings = new Set([" ", "-"].map((joint) => unescaped(written.replace(/(?<!\\)=/g, joint))));
    return [...spellings].flatMap((spelling) =>
      inflections
        .slice(1)
        .split(":")
        .map((inflection) => entryOf(spelling, unescaped(lemma) || spelling, unescaped(codes).split("+"), inflection)),
    );
  });
  if (entries.length === 0) throw new GrammarError({ file, line: 1, column: 1 }, "the dictionary has no entry");
  return entries;
}

function entryOf(text: string, lemma: string, codes: string[], inflection: string): Entry {
  const has = (code: string): boolean => inflection.includes(code);
  const gender = has("m") ? "masculine" : has("f") ? "feminine" : null;
  const number = has("s") ? "singular" : has("p") ? "plural" : null;
  return {
    form: { text, lemma, rank: 0, gender, number, article: null, readOnly: true, ambiguous: false },
    features: [],
    tags: [...codes, lemmaTag(lemma), ...[...inflection].map((code) => `:${code}`)],
  };
}

/** A filter parts its conditions at spaces and commas. */
export function lemmaTag(lemma: string): string {
  return `lemma=${lemma.replace(/[ ,]/g, "_")}`;
}

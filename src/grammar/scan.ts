import { GrammarError, type Position } from "./error.ts";
import type { SourceFile } from "./folder.ts";

export interface Lexeme {
  kind: keyof typeof PATTERNS | "end";
  text: string;
  at: Position;
}

const PATTERNS = {
  blank: /\s+|#.*/y,
  example: /(?<=^[ \t]*)>.*/my,
  quoted: /"(?:[^"\\\n]|\\.)*"/y,
  mask: /<(?:[^>/\n]|\/(?:[^/\\\n]|\\.)*\/)*>/y,
  table: /@[a-z][a-z-]*(?:\.[a-z]+)?(?:\[[^\]\n]*\])?(?:\.inflected)?/y,
  layer: /%[a-z]+/y,
  count: /\{\d+,\d+\}/y,
  output: /\{[^}\n]*\}/y,
  open: /\(\?<?[=!]|(?:[a-z][a-z-]*[:/]|\$[a-z]+|&capital)?\(/y,
  name: /[A-Z][A-Za-z0-9]*/y,
  word: /[\p{Ll}\d][\p{Ll}\p{M}\d'-]*/uy,
  symbol: /\^\^|[=;|)?*+~^$_]/y,
};

const UNCLOSED: Record<string, string> = { '"': '"', "<": ">", "{": "}" };

/** Without the backslashes that protect its characters. */
export const unescaped = (text: string): string => text.replace(/\\(.)/g, "$1");

/** The lexemes of a grammar file, without blanks and comments, and with an "end" last. */
export function scan({ file, text }: SourceFile): Lexeme[] {
  const lexemes: Lexeme[] = [];
  const patterns = Object.entries(PATTERNS) as [Lexeme["kind"], RegExp][];
  let offset = 0;
  let line = 1;
  let lineStart = 0;
  while (offset < text.length) {
    const at = { file, line, column: offset - lineStart + 1 };
    const found = patterns.find(([, pattern]) => {
      pattern.lastIndex = offset;
      return pattern.test(text);
    });
    if (!found) {
      const closer = UNCLOSED[text[offset]];
      const mend = closer
        ? `is not closed on its line: add ${closer}`
        : "means nothing here: to match it, put it in quotes";
      throw new GrammarError(at, `${text[offset]} ${mend}`);
    }
    const [kind, { lastIndex }] = found;
    if (kind !== "blank") lexemes.push({ kind, text: text.slice(offset, lastIndex), at });
    for (; offset < lastIndex; offset++) {
      if (text[offset] !== "\n") continue;
      line++;
      lineStart = offset + 1;
    }
  }
  lexemes.push({ kind: "end", text: "the end of the file", at: { file, line, column: offset - lineStart + 1 } });
  return lexemes;
}

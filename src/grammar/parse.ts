import { GrammarError } from "./error.ts";
import type { SourceFile } from "./folder.ts";
import { type Lexeme, scan, unescaped } from "./scan.ts";
import type { Boundary, Condition, Example, Expression, GrammarFile, Graph } from "./syntax.ts";

const BOUNDARIES: Record<string, Boundary> = {
  "^": "sentence-start",
  $: "sentence-end",
  "^^": "line-start",
  _: "glued",
};
const REPEATS: Record<string, [number, number]> = { "?": [0, 1], "*": [0, Infinity], "+": [1, Infinity] };
const DEEPEST = 100;
const MOST_REPEATS = 20;

/** docs/grammars.md gives the language. */
export function parseGrammar(source: SourceFile): GrammarFile {
  const all = scan(source);
  const parser = new Parser(all.filter((lexeme) => lexeme.kind !== "example"));
  return { graphs: parser.graphs(), examples: all.filter((lexeme) => lexeme.kind === "example").map(parseExample) };
}

/** What stands to the right of a graph's name, alone. */
export function parseExpression(source: SourceFile): Expression {
  const lexemes = scan(source);
  lexemes[lexemes.length - 1].text = `the end of the ${source.file}`;
  return new Parser(lexemes).whole();
}

function parseExample({ text, at }: Lexeme): Example {
  const [input, expected] = text.slice(1).split("==>");
  if (expected === undefined) throw new GrammarError(at, 'an example reads "> input ==> expected result"');
  return { input: input.trim(), expected: expected.trim(), at };
}

class Parser {
  private readonly lexemes: Lexeme[];
  private index = 0;
  private depth = 0;

  constructor(lexemes: Lexeme[]) {
    this.lexemes = lexemes;
  }

  graphs(): Graph[] {
    const graphs: Graph[] = [];
    while (this.next.kind !== "end") {
      const { kind, text: name, at } = this.lexemes[this.index++];
      if (kind !== "name")
        throw new GrammarError(at, `expected a graph's name, which starts with a capital, but found ${name}`);
      this.expect("=");
      graphs.push({ name, body: this.choice(), at });
      this.expect(";");
    }
    return graphs;
  }

  whole(): Expression {
    const expression = this.choice();
    this.take(";");
    if (this.next.kind !== "end") throw new GrammarError(this.next.at, `did not expect ${this.next.text} here`);
    return expression;
  }

  private get next(): Lexeme {
    return this.lexemes[this.index];
  }

  private take(symbol: string): boolean {
    const found = this.next.kind === "symbol" && this.next.text === symbol;
    if (found) this.index++;
    return found;
  }

  private expect(symbol: string): void {
    if (!this.take(symbol)) throw new GrammarError(this.next.at, `expected ${symbol} but found ${this.next.text}`);
  }

  private choice(): Expression {
    this.take("|");
    const items = [this.sequence()];
    while (this.take("|")) items.push(this.sequence());
    return items.length === 1 ? items[0] : { kind: "choice", items };
  }

  private sequence(): Expression {
    const items = [this.term()];
    while (!this.atSequenceEnd()) items.push(this.term());
    return items.length === 1 ? items[0] : { kind: "sequence", items };
  }

  private atSequenceEnd(): boolean {
    const { kind, text } = this.next;
    if (kind === "name") return this.lexemes[this.index + 1].text === "=";
    return kind === "end" || (kind === "symbol" && "|;)".includes(text));
  }

  private term(): Expression {
    const readOnly = this.take("~");
    let item = this.atom();
    const { kind, text, at } = this.next;
    const bounds = kind === "count" ? text.slice(1, -1).split(",").map(Number) : kind === "symbol" && REPEATS[text];
    if (bounds) {
      const [min, max] = bounds;
      if (kind === "count" && (min > max || max > MOST_REPEATS)) {
        throw new GrammarError(at, `a count reads {least,most}, with at most ${MOST_REPEATS}`);
      }
      this.index++;
      item = { kind: "repeat", item, min, max };
    }
    return readOnly ? { kind: "read-only", item } : item;
  }

  private atom(): Expression {
    const lexeme = this.lexemes[this.index++];
    const { kind, text, at } = lexeme;
    if (kind === "word") return { kind: "words", text };
    if (kind === "quoted") return { kind: "words", text: unescaped(text.slice(1, -1)) };
    if (kind === "name") return { kind: "call", graph: text, at };
    if (kind === "layer") return { kind: "layer", layer: text.slice(1) };
    if (text === "<E>") return { kind: "sequence", items: [] };
    if (kind === "mask") return { kind: "mask", conditions: parseConditions(text.slice(1, -1)), at };
    if (kind === "table") return parseTableCall(lexeme);
    if (kind === "output") return parseOutput(text);
    if (kind === "open") return this.group(lexeme);
    if (kind === "symbol" && BOUNDARIES[text]) return { kind: "boundary", boundary: BOUNDARIES[text] };
    throw new GrammarError(at, `expected a word, a mask, a table or a graph, but found ${text}`);
  }

  private group({ text, at }: Lexeme): Expression {
    if (++this.depth > DEEPEST) throw new GrammarError(at, `brackets nest more than ${DEEPEST} deep`);
    const item = this.choice();
    this.expect(")");
    this.depth--;
    if (text === "(") return item;
    if (text === "&capital(") return { kind: "capitalised", item };
    if (text.startsWith("(?")) {
      return { kind: "context", item, side: text.includes("<") ? "left" : "right", negated: text.endsWith("!"), at };
    }
    if (text.startsWith("$")) return { kind: "group", item, role: "variable", label: text.slice(1, -1) };
    return { kind: "group", item, role: text.endsWith("/(") ? "scope" : "capture", label: text.slice(0, -2) };
  }
}

function parseConditions(text: string): Condition[] {
  const conditions = text.match(/!?\/(?:[^/\\]|\\.)*\/|\S+/g) ?? [];
  return conditions.map((word) => ({ name: word.replace(/^!/, ""), negated: word.startsWith("!") }));
}

function parseTableCall({ text, at }: Lexeme): Expression {
  const inflected = text.endsWith(".inflected");
  const [path, filter = ""] = text.slice(1, inflected ? -".inflected".length : undefined).split(/[[\]]/);
  const [table, column = null] = path.split(".");
  return { kind: "table", table, column, filter: parseConditions(filter), inflected, at };
}

function parseOutput(text: string): Expression {
  const words = text.slice(1, -1).split(/\s+/).filter(Boolean);
  const isWeight = (word: string): boolean => /^[+-]\d+$/.test(word);
  const weight = words.filter(isWeight).reduce((sum, word) => sum + Number(word), 0);
  return { kind: "output", features: words.filter((word) => !isWeight(word)), weight };
}

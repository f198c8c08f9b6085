import { Grammar } from "../../src/grammar/index.ts";

export const grammarOf = (text: string, language = "en") => new Grammar(language, [{ file: "test.graph", text }]);

/** The match of `Main` over the whole phrase. */
export function matchAll(grammar: Grammar, phrase: string) {
  const passage = grammar.readPhrase(phrase);
  return passage.match("Main", 0, passage.tokens.count);
}

export function found(graphs: string, text: string, language = "en") {
  const passage = grammarOf(graphs, language).read(text);
  const matches: string[] = [];
  passage.scan("Main", { from: 0, to: passage.tokens.count }, (match) => matches.push(passage.textOf(match)));
  return matches;
}

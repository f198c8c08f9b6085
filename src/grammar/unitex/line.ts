import { type Language, wordsOf } from "../../text/index.ts";
import { GrammarError, type Position } from "../error.ts";
import { choiceOf, sequenceOf } from "../expressions.ts";
import { unescaped } from "../scan.ts";
import type { Expression } from "../syntax.ts";
import { ahead, filterOf, lexicalMask, maskOf } from "./masks.ts";

const ITEM =
  /"((?:[^"\\]|\\.)*)"|(?:<(?!<)((?:[^>\\]|\\.)+)>)?<<(.*?)>>(?:_[fb]+_)?|<((?:[^>\\]|\\.)+)>|\{[^}]*\}|#|((?:[^"<{#\\]|\\.)+)|./gs;
const GLUED: Expression = { kind: "boundary", boundary: "glued" };
const SENTENCE_LIMIT = choiceOf([
  { kind: "boundary", boundary: "sentence-start" },
  { kind: "boundary", boundary: "sentence-end" },
]);

/** One line of a box, unless it calls a graph. */
export function lineExpression(line: string, language: Language, at: Position): Expression {
  const items = [...line.matchAll(ITEM)].map(([item, quoted, filtered, filter, mask, plain]): Expression => {
    if (quoted !== undefined) return exactly(unescaped(quoted), at);
    if (mask !== undefined) return lexicalMask(unescaped(mask), language, at);
    if (plain !== undefined) return plain.trim() ? { kind: "words", text: unescaped(plain).trim() } : sequenceOf([]);
    if (filter !== undefined) {
      if (filtered === undefined) return filterOf(filter, at);
      return sequenceOf([ahead(filterOf(filter, at), false, at), lexicalMask(unescaped(filtered), language, at)]);
    }
    if (item === "#") return GLUED;
    if (item === "{S}") return SENTENCE_LIMIT;
    if (item.length > 1) throw new GrammarError(at, `the tag ${item} belongs to tagged texts, which are not supported`);
    throw new GrammarError(at, `${item} is not closed in its box: to match it, put a backslash before it`);
  });
  return sequenceOf(items);
}

/** Within quotes, case counts and a space must be there. */
function exactly(text: string, at: Position): Expression {
  const items = text.split(/( +)/).flatMap((piece): Expression[] => {
    if (piece.startsWith(" ")) return [ahead(GLUED, true, at)];
    return wordsOf(piece).flatMap((word): Expression[] => [
      ...(/\p{Ll}/u.test(word) ? [ahead(maskOf([`/^${word}$/`], at), false, at)] : []),
      { kind: "words", text: word },
    ]);
  });
  return sequenceOf(items);
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { GrammarError } from "../../src/grammar/index.ts";
import { grammarOf } from "./graphs.ts";

test.each([
  ["Main = a\nOther = b ;", "test.graph:2:1: expected ; but found Other"],
  ["Main = (a | b ;", "test.graph:1:15: expected ) but found ;"],
  ['Main = "a ;', 'test.graph:1:8: " is not closed on its line: add "'],
  ["Main = a , b ;", "test.graph:1:10: , means nothing here: to match it, put it in quotes"],
  ["Main =\n  a Missing ;", "test.graph:2:5: there is no graph named Missing"],
  ["Main = a ;\nMain = b ;", "test.graph:2:1: Main is already defined at test.graph:1"],
  ["Main = @nothing ;", 'test.graph:1:8: there is no table "nothing" in grammars/vocabulary'],
  ["Main = @role.demonym ;", 'test.graph:1:8: the table "role" has no column "en.demonym"'],
  ["Main = <shiny> ;", 'test.graph:1:8: a mask cannot test "shiny"'],
  ["Main = a? Other ;\nOther = Main b ;", "test.graph:1:1: Main → Other → Main calls itself before reading a word"],
  ["Main = a{3,2} ;", "test.graph:1:9: a count reads {least,most}"],
  ["> no result", 'test.graph:1:1: an example reads "> input ==> expected result"'],
])("%j is refused", (text, message) => {
  expect(() => grammarOf(text)).toThrow(message);
});

test("any text is compiled or refused with its position", () => {
  const piece = fc.constantFrom(
    ...'Main Other = ; | ( ) (?= (?<! name:( a b ? * + {x} {1,2} <word> < " ~ ^ $ _ %name @ \n #'.split(" "),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      try {
        grammarOf(`Main = ${pieces.join(" ")} ;`)
          .read("a b a")
          .match("Main", 0);
      } catch (error) {
        expect(error).toBeInstanceOf(GrammarError);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

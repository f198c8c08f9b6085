import { describe, expect, test } from "vitest";
import { invert } from "../../src/grammar/index.ts";
import { isA } from "../../src/occupation/index.ts";
import { found, grammarOf, matchAll } from "./graphs.ts";

describe("figure 1 of the 1998 paper", () => {
  const grammar = grammarOf("Main = a {a b} | b {b} | c (a {d} | b {b}) ;");
  const val = (phrase) => matchAll(grammar, phrase)?.outputs;
  const atMost = (x, y) => isA({ features: val(y), spellings: {} }, { features: val(x), spellings: {} });
  const inverse = (features) => invert(grammar, "Main", { features, texts: {}, agreement: () => [] });

  test("gives each sequence its set", () => {
    expect(["a", "b", "c", "c a", "c b"].map(val)).toEqual([["a", "b"], ["b"], undefined, ["d"], ["b"]]);
  });

  test("orders sequences by their sets", () => {
    expect([atMost("b", "a"), atMost("a", "b")]).toEqual([true, false]);
    expect([atMost("b", "c b"), atMost("c b", "b")]).toEqual([true, true]);
    expect([atMost("c a", "a"), atMost("a", "c a")]).toEqual([false, false]);
  });

  test("inverts", () => {
    expect(inverse(["b"]).map(({ text }) => text)).toEqual(["b", "c b"]);
    expect(inverse(["d"]).map(({ text }) => text)).toEqual(["c a"]);
  });
});

test("a graph that calls itself reads a^n b^n", () => {
  const grammar = grammarOf("Main = a Main? b ;");
  expect(["a b", "a a a b b b", "a a b"].map((phrase) => matchAll(grammar, phrase) !== null)).toEqual([
    true,
    true,
    false,
  ]);
});

test.each([
  ["lower case matches either case", "Main = mayor ;", "Mayor, MAYOR and mayor", ["Mayor", "MAYOR", "mayor"]],
  ["a capital matches only a capital", 'Main = "Fed" ;', "fed the Fed, FED", ["Fed", "FED"]],
  ["the longest match wins", "Main = a | a b | a b c ;", "a b x a b c", ["a b", "a b c"]],
  [
    "masks test shape and class",
    "Main = <capital !known> <lower verb> ;",
    "Tarvik spoke. House spoke.",
    ["Tarvik spoke"],
  ],
  ["masks test lemmas", "Main = <lemma=be> ;", "He was and they are here", ["was", "are"]],
  ["masks test patterns", "Main = <number /^19/> ;", "1987 2019", ["1987"]],
  ["contexts are not part of the match", "Main = (?<= the) <word> (?! of) ;", "the mayor of the town left", ["town"]],
  ["glue is tested", 'Main = a _ "-" _ b ;', "a-b a - b", ["a-b"]],
  ["a match stays in its sentence", 'Main = <word> "." <word> ;', "He left. She stayed.", []],
  ["tables are filtered", "Main = @role[plural] ;", "the mayor and two senators", ["senators"]],
])("%s", (_, graphs, text, expected) => {
  expect(found(graphs, text)).toEqual(expected);
});

test("a missing accent is forgiven, unless it makes another word", () => {
  expect(found("Main = curé | économie | état ;", "cure CURE economie Etat", "fr")).toEqual([
    "CURE",
    "economie",
    "Etat",
  ]);
});

test("of matches as long, the heaviest wins, then the first", () => {
  expect(matchAll(grammarOf("Main = a {x} | a {y +1} | a {z +1} ;"), "a")).toMatchObject({ outputs: ["y"], weight: 1 });
});

test("variables, scopes and captures shape the output", () => {
  const match = matchAll(grammarOf("Main = who:(a {kept}) of/(b {role:b} $org(<capital>+)) ;"), "a b Norvik Steel");
  expect(match).toMatchObject({
    outputs: ["of/role:b"],
    variables: [{ feature: "of/org", from: 2, to: 4 }],
    captures: [{ label: "who", from: 0, to: 1, outputs: ["kept"] }],
  });
});

test("inversion ends where graphs loop, and leaves out read-only paths", () => {
  const grammar = grammarOf("Main = very* (big {size:big} | ~huge {size:big})* thing (and Main)? ;");
  const phrases = invert(grammar, "Main", { features: ["size:big"], texts: {}, agreement: () => [] });
  expect(phrases.map(({ text }) => text)).toEqual(["thing", "big thing"]);
});

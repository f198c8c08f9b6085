import fc from "fast-check";
import { expect, test } from "vitest";
import { grammarOf } from "./graphs.ts";

// Each node has its source text, and `paths`: every [end, weight] that it can reach from a token, found the obvious way.
const word = (letter) => ({ text: letter, paths: (words, at) => (words[at] === letter ? [[at + 1, 0]] : []) });
const phrase = (letters) => ({
  text: `"${letters.join(" ")}"`,
  paths: (words, at) =>
    letters.every((letter, index) => words[at + index] === letter) ? [[at + letters.length, 0]] : [],
});
const anyBut = (letter) => ({
  text: `<word !/${letter}/>`,
  paths: (words, at) => (at < words.length && words[at] !== letter ? [[at + 1, 0]] : []),
});
const start = { text: "^", paths: (_, at) => (at === 0 ? [[at, 0]] : []) };
const end = { text: "$", paths: (words, at) => (at === words.length ? [[at, 0]] : []) };
// The second and third tokens are marked as a chunk.
const chunk = { text: "%name", paths: (words, at) => (at === 1 && words.length > 2 ? [[3, 0]] : []) };
const heaviest = (paths, at) => (paths.length ? [[at, Math.max(...paths.map(([, weight]) => weight))]] : []);
const ahead = (node) => ({ text: `(?= ${node.text})`, paths: (words, at) => heaviest(node.paths(words, at), at) });
const endingAt = (node, words, at) =>
  Array.from({ length: at + 1 }, (_, from) => node.paths(words, from).filter(([end]) => end === at)).flat();
const behind = (node) => ({
  text: `(?<= ${node.text})`,
  paths: (words, at) => heaviest(endingAt(node, words, at), at),
});
const weighted = (node, weight) => ({
  text: `(${node.text} {${weight < 0 ? weight : `+${weight}`}})`,
  paths: (words, at) => node.paths(words, at).map(([end, sum]) => [end, sum + weight]),
});
const sequence = (a, b) => ({
  text: `(${a.text} ${b.text})`,
  paths: (words, at) =>
    a.paths(words, at).flatMap(([middle, x]) => b.paths(words, middle).map(([end, y]) => [end, x + y])),
});
const choice = (nodes) => ({
  text: `(${nodes.map(({ text }) => text).join(" | ")})`,
  paths: (words, at) => nodes.flatMap((node) => node.paths(words, at)),
});
const repeated = (node, most, mark) => {
  const paths = (words, at, left = most) => [
    [at, 0],
    ...(left === 0
      ? []
      : node.paths(words, at).flatMap(([middle, x]) => paths(words, middle, left - 1).map(([end, y]) => [end, x + y]))),
  ];
  return { text: `(${node.text}${mark})`, paths };
};
const notAhead = (node) => ({
  text: `(?! ${node.text})`,
  paths: (words, at) => (node.paths(words, at).length ? [] : [[at, 0]]),
});
const notBehind = (node) => ({
  text: `(?<! ${node.text})`,
  paths: (words, at) => (endingAt(node, words, at).length ? [] : [[at, 0]]),
});

const letter = fc.constantFrom("a", "b", "c", "lengthy");
const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    letter.map(word),
    letter.map(anyBut),
    fc.constantFrom(start, end, chunk),
    fc.array(fc.array(letter, { minLength: 1, maxLength: 3 }).map(phrase), { minLength: 3, maxLength: 5 }).map(choice),
    tie("node").map(ahead),
    tie("node").map(behind),
    fc.tuple(tie("node"), fc.integer({ min: -3, max: 3 })).map(([inner, weight]) => weighted(inner, weight)),
    fc.tuple(tie("node"), tie("node")).map(([a, b]) => sequence(a, b)),
    fc.array(tie("node"), { minLength: 2, maxLength: 4 }).map(choice),
    fc.tuple(letter, tie("node")).map(([first, rest]) => repeated(sequence(word(first), rest), Infinity, "*")),
    tie("node").map((inner) => repeated(inner, 3, "{0,3}")),
    tie("node").map(notAhead),
    tie("node").map(notBehind),
  ),
}));

test("the matcher finds the same ends, with the same best weights", () => {
  fc.assert(
    fc.property(node, node, fc.array(letter, { minLength: 1, maxLength: 6 }), (first, second, words) => {
      const passage = grammarOf(`Main = Part ${second.text} Part? ;\nPart = ${first.text} ;`).readPhrase(
        words.join(" "),
      );
      if (words.length > 2) passage.mark("name", { from: 1, to: 3 });
      const whole = sequence(first, sequence(second, repeated(first, 1, "?")));
      for (let from = 0; from < words.length; from++) {
        const paths = whole.paths(words, from);
        for (let to = from; to <= words.length; to++) {
          const best = paths
            .filter(([end]) => end === to)
            .reduce((most, [, weight]) => Math.max(most, weight), -Infinity);
          expect(passage.match("Main", from, to)?.weight ?? -Infinity).toBe(best);
        }
      }
    }),
    { seed: 1998, numRuns: 500 },
  );
});

test("a choice of more branches than an integer has bits tries them all", () => {
  const branches = Array.from({ length: 100 }, (_, number) => `<word> "${number}" {+${number}}`);
  const grammar = grammarOf(`Main = ${branches.join(" | ")} ;`);
  for (let number = 0; number < 100; number++) expect(grammar.readPhrase(`a ${number}`).weigh("Main", 0)).toBe(number);
});

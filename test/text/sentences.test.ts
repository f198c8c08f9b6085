import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize, WordTypes } from "../../src/text/index.ts";
import { grammarOf } from "../grammar/graphs.ts";

function sentences(text, language = "en") {
  const passage = grammarOf("Main = a ;", language).read(text);
  const found = [];
  for (let at = 0; at < passage.tokens.count; at = passage.sentenceAt(at).to)
    found.push(passage.textOf(passage.sentenceAt(at)));
  return found;
}

test.each([
  ["fr", "Le préfet J.-P. Varnel et M. Orlen ont signé.", ["Le préfet J.-P. Varnel et M. Orlen ont signé."]],
  ["fr", "Il a vu M. Le Goarnic. Il est parti.", ["Il a vu M. Le Goarnic.", "Il est parti."]],
  ["fr", "« Nous restons. » Elle sourit.Il part.", ["« Nous restons. »", "Elle sourit.", "Il part."]],
  ["fr", "Un iPhone comme jamaisIvo Renk en veut un.", ["Un iPhone comme jamais", "Ivo Renk en veut un."]],
  ["en", "Sen. Renk left the U.S. The talks ended.", ["Sen. Renk left the U.S.", "The talks ended."]],
  [
    "en",
    "Norvik <NORV.L> rose 3.5 pct. Why? Nobody knows.",
    ["Norvik <NORV.L> rose 3.5 pct.", "Why?", "Nobody knows."],
  ],
  ["en", "Renk resigns\nIvo Renk left on Friday.", ["Renk resigns", "Ivo Renk left on Friday."]],
  [
    "en",
    "The board said that Ivo\nRenk would leave at the end of the month, after talks with\nthe banks that were held in the offices of Prime Minister\nMara Velt\n    No reason was given.",
    [
      "The board said that Ivo Renk would leave at the end of the month, after talks with the banks that were held in the offices of Prime Minister Mara Velt",
      "No reason was given.",
    ],
  ],
])("%s: %j", (language, text, expected) => {
  expect(sentences(text, language)).toEqual(expected);
});

test("tokens are in order, and leave out nothing but spaces and invisible characters", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => {
      const types = new WordTypes();
      const { starts, ends, count, types: ids } = tokenize(text, types);
      let at = 0;
      for (let token = 0; token < count; token++) {
        expect(text.slice(at, starts[token])).toMatch(/^[\s\p{Cc}\p{Cf}]*$/u);
        expect(types.forms[ids[token]]).toBe(text.slice(starts[token], ends[token]));
        at = ends[token];
      }
      expect(text.slice(at)).toMatch(/^[\s\p{Cc}\p{Cf}]*$/u);
    }),
    { seed: 7, numRuns: 500 },
  );
});

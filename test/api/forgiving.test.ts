import { expect, test } from "vitest";
import { ARTICLES } from "./articles.ts";
import { graphql, serve } from "./client.ts";

const { ask, add } = await serve(ARTICLES);

const HOLDERS = graphql(`query CorrectedHolders($role: String!) {
  holdersOf(role: $role) { totalCount occupation { label correctedPhrase } }
}`);

test("a misspelt role is corrected, and the answer shows what was understood", async () => {
  expect((await ask(HOLDERS, { role: "Dannish finance minsiter" })).holdersOf).toEqual({
    totalCount: 3,
    occupation: { label: "Danish finance minister", correctedPhrase: "Danish finance minister" },
  });
  expect((await ask(HOLDERS, { role: "mayor of Odenze" })).holdersOf.totalCount).toBe(1);
  const { interpretation, mentions } = await ask(
    graphql(`query CorrectedMentions {
      interpretation(phrase: "cardiologyst") { corrected occupation { correctedPhrase } }
      mentions(about: "cardiologyst") { totalCount }
    }`),
  );
  expect(interpretation).toEqual({ corrected: true, occupation: { correctedPhrase: "cardiologist" } });
  expect(mentions.totalCount).toBe(1);
});

test("an unlisted name is not corrected into another that has no holders either", async () => {
  expect((await ask(HOLDERS, { role: "chairman of Nissen" })).holdersOf).toEqual({
    totalCount: 0,
    occupation: { label: "chairman of Nissen", correctedPhrase: null },
  });
});

test("names and roles are completed, the best attested first", async () => {
  const query = graphql(`query Suggestions($prefix: String!) {
    suggest(prefix: $prefix, first: 3) { text attested person { name } }
  }`);
  const texts = async (prefix: string) => (await ask(query, { prefix })).suggest.map(({ text }) => text);
  expect(await texts("holb")).toEqual(["Karen Holbek", "Thomas Holbek"]);
  expect(await texts("etienne l")).toEqual(["Étienne Le Juge"]);
  expect(await texts("Odens")).toEqual(["mayor of Odense"]);
  expect(await texts("mayor of O")).toEqual(["mayor of Odense"]);
  expect(await texts("ministre de la cul")).toEqual(["ministre de la Culture"]);
  expect(await texts("%%")).toEqual([]);
  expect((await ask(query, { prefix: "cardi" })).suggest.slice(0, 2)).toEqual([
    { text: "cardiologist", attested: true, person: null },
    { text: expect.any(String), attested: false, person: null },
  ]);
});

test("the articles confirm a translation, and it says how it was obtained", async () => {
  const query = graphql(`query Transfer {
    translateOccupation(phrase: "chercheur en biologie cellulaire", to: EN) {
      text method confirmedBy alignment { source target depth }
    }
  }`);
  expect((await ask(query)).translateOccupation[0]).toMatchObject({ method: "TRANSFER", confirmedBy: null });
  await add([{ id: "g1", language: "en", text: "Cell\nbiology has come a long way, unlike subcellular biology." }]);
  const [best, ...others] = (await ask(query)).translateOccupation;
  expect(best).toMatchObject({ text: "researcher in cell biology", confirmedBy: "ARTICLES" });
  expect(best.alignment).toContainEqual({ source: "cellulaire", target: "cell", depth: 2 });
  expect(others).toContainEqual(expect.objectContaining({ text: "researcher in cellular biology", confirmedBy: null }));
});

import { expect, test } from "vitest";
import { ARTICLES } from "./articles.ts";
import { graphql, nodesOf, serve } from "./client.ts";

const { ask } = await serve(ARTICLES);

const BASE = graphql(`query BaseOverview { base {
  articleCount personCount firstDay lastDay sources { name articleCount } people(first: 1) { name } posts(first: 1) { label }
} }`);

test("the base says what it holds", async () => {
  expect((await ask(BASE)).base).toEqual({
    articleCount: 14,
    personCount: 7,
    firstDay: "2001-03-05",
    lastDay: "2009-05-14",
    sources: [
      { name: "The Courier", articleCount: 9 },
      { name: "La Gazette", articleCount: 5 },
    ],
    people: [{ name: "Karen Holbek" }],
    posts: [{ label: "Danish finance minister" }],
  });
});

test("an empty base holds nothing", async () => {
  const { base } = await (await serve([])).ask(BASE);
  expect(base).toMatchObject({ articleCount: 0, firstDay: null, sources: [], people: [], posts: [] });
});

const BY_ID = graphql(`query OccupationById($id: ID!) {
  occupationById(id: $id) { features label mentions { totalCount } }
}`);

test.each([
  "Danish finance minister",
  "deputy mayor of Blois",
  "spokesman for the French prime minister",
  "French ambassador to Italy",
  "chairman of Norvik Steel",
  "senior vice president",
])("the id of %s leads back to it", async (phrase) => {
  const { occupation, mentions } = await ask(
    graphql(`query OccupationId($phrase: String!) {
      occupation(phrase: $phrase) { id features label } mentions(about: $phrase) { totalCount }
    }`),
    { phrase },
  );
  const { id = "", ...expected } = occupation ?? {};
  expect((await ask(BY_ID, { id })).occupationById).toEqual({ ...expected, mentions });
});

test.each(["", "role:nothing-known", "country:DK", "role:minister,%", "role:minister,__proto__=x"])(
  "%j is the id of no occupation",
  async (id) => expect((await ask(BY_ID, { id })).occupationById).toBeNull(),
);

test("a tenure is found by its id", async () => {
  const { holdersOf } = await ask(
    graphql(`query Cardiologists { holdersOf(role: "cardiologist") { edges { node { id } } } }`),
  );
  const TENURE = graphql(`query TenureById($id: ID!) { tenure(id: $id) { person { name } } }`);
  expect(await ask(TENURE, nodesOf(holdersOf)[0])).toEqual({ tenure: { person: { name: "Thomas Holbek" } } });
  expect(await ask(TENURE, { id: "none" })).toEqual({ tenure: null });
});

import { expect, test } from "vitest";
import { ARTICLES } from "./articles.ts";
import { graphql, nodesOf, serve } from "./client.ts";
import type { CoverageQueryVariables } from "./generated/graphql.js";

const { ask } = await serve(ARTICLES);

const COVERAGE = graphql(`query Coverage(
  $about: String!, $from: Date, $to: Date, $sources: [String!], $writtenIn: [Language!], $order: DateOrder
) {
  mentions(about: $about, from: $from, to: $to, sources: $sources, writtenIn: $writtenIn, order: $order) {
    totalCount
    edges { node { article { externalId } } }
  }
  articles(about: $about, from: $from, to: $to, sources: $sources, writtenIn: $writtenIn, order: $order) {
    totalCount
    edges { node { externalId } }
  }
}`);

const about = "Karen Holbek";

test.each<[CoverageQueryVariables, string]>([
  [{ about }, "b1 b1 b2 b2 b3 b4 b5 b6"],
  [{ about, order: "NEWEST_FIRST" }, "b5 b4 b3 b2 b2 b1 b1 b6"],
  [{ about: "Holbek" }, "b1 b1 b2 b2 d1 b3 b4 b5 b6"],
  [{ about, from: "2004-06-07" }, "b3 b4 b5"],
  [{ about, from: "2004-02-20", to: "2004-06-07" }, "b2 b2 b3"],
  [{ about, to: "9999-12-31" }, "b1 b1 b2 b2 b3 b4 b5"],
  [{ about, writtenIn: ["FR"] }, "b2 b2 b4"],
  [{ about, sources: ["The Courier", "The Other"] }, "b1 b1 b3 b5 b6"],
  [{ about, sources: [] }, ""],
  // A role finds a bare name while its bearer holds the post, but not the same woman written of as a mayor.
  [{ about: "ministre danois des Finances" }, "a1 a2 b1 b1 b3 b4 b5 c1 c2 b6"],
  [{ about: "Danish finance minister Holbek" }, "b1 b1 b3 b4 b5 b6"],
  [{ about: "mayor of Lyon" }, ""],
  [{ about: "a wet afternoon" }, ""],
])("mentions and articles %j", async (variables, expected) => {
  const ids = expected.split(" ").filter(Boolean);
  const { mentions, articles } = await ask(COVERAGE, variables);
  expect(nodesOf(mentions).map(({ article }) => article.externalId)).toEqual(ids);
  expect(nodesOf(articles).map(({ externalId }) => externalId)).toEqual([...new Set(ids)]);
  expect([mentions.totalCount, articles.totalCount]).toEqual([ids.length, new Set(ids).size]);
});

test("mentions by month count all pages, under the same filters, and leave out the undated", async () => {
  const { mentions } = await ask(
    graphql(`query ByMonth {
      mentions(about: "Karen Holbek", writtenIn: EN, first: 1) { byMonth { month mentionCount articleCount } }
    }`),
  );
  expect(mentions.byMonth).toEqual([
    { month: "2004-02", mentionCount: 2, articleCount: 1 },
    { month: "2004-06", mentionCount: 1, articleCount: 1 },
    { month: "2005-03", mentionCount: 1, articleCount: 1 },
  ]);
});

const ARTICLE = graphql(`query Article($externalId: String!) {
  article: articleByExternalId(externalId: $externalId) {
    id title text date language source
    mentions {
      id part rules
      name { text start end }
      sentence { text }
      occupations { span { text } status occupation { label } }
      link { reasonInArticle reason confidence inferred }
      tenureLinks { basis inferred tenure { occupation { label } } }
    }
  }
}`);

test("an article gives its mentions with their sentences, at offsets that JavaScript can slice", async () => {
  const { article } = await ask(ARTICLE, { externalId: "b2" });
  expect(article).toMatchObject({ date: "2004-02-20", language: "FR", source: "La Gazette" });
  expect(article?.mentions).toMatchObject([
    { part: "TITLE", name: { text: "Karen Holbek", start: 0 }, sentence: { text: "Karen Holbek ouvre un pont" } },
    {
      part: "TEXT",
      name: { text: "Karen Holbek", start: article?.text.indexOf("Karen") },
      sentence: { text: "Mme Karen Holbek, maire d'Odense, a ouvert le pont." },
      occupations: [{ span: { text: "maire d'Odense" }, status: "CURRENT", occupation: { label: "mayor of Odense" } }],
      link: { reasonInArticle: "FULL_NAME", reason: "SAME_NAME", inferred: false },
      tenureLinks: [{ basis: "MENTION", inferred: false, tenure: { occupation: { label: "mayor of Odense" } } }],
    },
  ]);
  expect(article?.mentions[1].rules).not.toEqual([]);
});

test("what rests on dates alone is marked as inferred, and trusted less", async () => {
  const [alone, named] = await Promise.all(
    ["b3", "b4"].map(async (externalId) => (await ask(ARTICLE, { externalId })).article?.mentions[0]),
  );
  expect(alone).toMatchObject({ name: null, link: { reasonInArticle: null, reason: "SOLE_HOLDER", inferred: true } });
  expect(named?.link?.inferred).toBe(false);
  expect(named?.tenureLinks).toContainEqual(expect.objectContaining({ basis: "DATE", inferred: true }));
  expect(alone?.link?.confidence).toBeLessThan(named?.link?.confidence ?? 0);
});

test("articles and mentions are found by id", async () => {
  const BY_ID = graphql(`query ById($article: ID!, $mention: ID!) {
    article(id: $article) { externalId }
    mention(id: $mention) { text }
  }`);
  const { article } = await ask(ARTICLE, { externalId: "b4" });
  expect(await ask(BY_ID, { article: article?.id ?? "", mention: article?.mentions[0].id ?? "" })).toEqual({
    article: { externalId: "b4" },
    mention: { text: "Karen Holbek" },
  });
  expect(await ask(BY_ID, { article: "b4", mention: "9007199254740991" })).toEqual({ article: null, mention: null });
  expect(await ask(ARTICLE, { externalId: "none" })).toEqual({ article: null });
});

import { expect, test } from "vitest";
import { ARTICLES } from "./articles.ts";
import { graphql, serve } from "./client.ts";

const { ask } = await serve(ARTICLES);

const WHO_IS = graphql(`query WhoIs($name: String!, $first: Int) { whoIs(name: $name, first: $first) { id name } }`);

test.each([
  ["Karen Holbek", ["Karen Holbek"]],
  ["Holbek", ["Karen Holbek", "Thomas Holbek"]],
  ["T. Holbek", ["Thomas Holbek"]],
  ["Mme Holbek", ["Karen Holbek"]],
  ["Mr Holbek", ["Thomas Holbek"]],
  ["Tom Holbek", ["Thomas Holbek"]],
  ["etienne le juge", ["Étienne Le Juge"]],
  ["  KAREN\u00a0HOLBEK ", ["Karen Holbek"]],
  ["Danish finance minister Holbek", ["Karen Holbek"]],
  ["Le Juge", ["Étienne Le Juge"]],
  ["M. Ravnsted", ["Peter Ravnsted"]],
  ["Holbek, Karen", ["Karen Holbek"]],
  ["Solvang Henrik", ["Henrik Solvang"]],
  ["Minister Holbek", ["Karen Holbek"]],
  ["Ravnstde", ["Peter Ravnsted"]],
  ["Lavnsted", ["Peter Ravnsted"]],
  ["Henrk Solvag", ["Henrik Solvang"]],
  ["Margaret Holbek", []],
  ["Quillfeather", []],
  ["", []],
  ["%'); --", []],
])("whoIs %j", async (name, people) => {
  expect((await ask(WHO_IS, { name })).whoIs.map((person) => person.name)).toEqual(people);
});

test("whoIs keeps to `first`", async () => {
  expect((await ask(WHO_IS, { name: "Holbek", first: 1 })).whoIs).toMatchObject([{ name: "Karen Holbek" }]);
});

test("a person is found by id, and nobody by an id that is not one", async () => {
  const PERSON = graphql(`query Person($id: ID!) { person(id: $id) { name } }`);
  const [{ id }] = (await ask(WHO_IS, { name: "Solvang" })).whoIs;
  expect(await ask(PERSON, { id })).toEqual({ person: { name: "Henrik Solvang" } });
  for (const id of ["999999", "99999999999999999999", "-1", "1.5", "abc", ""]) {
    expect(await ask(PERSON, { id })).toEqual({ person: null });
  }
});

test("a career is told oldest first, in either language, in the holder's gender", async () => {
  const { whoIs } = await ask(
    graphql(`query Career {
      whoIs(name: "Karen Holbek") {
        gender firstSeen lastSeen
        homonyms { name }
        occupationHistory { occupation { label french: label(language: FR) } statedStart firstSeen lastSeen }
        before: occupationHistory(on: "2003-12-01") { occupation { label } }
      }
    }`),
  );
  expect(whoIs).toEqual([
    {
      gender: "FEMININE",
      firstSeen: "2004-02-02",
      lastSeen: "2005-03-01",
      homonyms: [{ name: "Thomas Holbek" }],
      occupationHistory: [
        {
          occupation: { label: "Danish finance minister", french: "ministre danoise des Finances" },
          statedStart: "2003-11",
          firstSeen: "2004-02-02",
          lastSeen: "2005-03-01",
        },
        {
          occupation: { label: "mayor of Odense", french: "maire d'Odense" },
          statedStart: null,
          firstSeen: "2004-02-20",
          lastSeen: "2004-02-20",
        },
      ],
      before: [{ occupation: { label: "Danish finance minister" } }],
    },
  ]);
});

test("the ways in which a person is referred to are counted, the most frequent first", async () => {
  const { whoIs } = await ask(
    graphql(`query Wordings {
      whoIs(name: "Karen Holbek") {
        top: referredToAs(first: 2) { text mentionCount }
        referredToAs { mentionCount }
        mentions { totalCount }
      }
    }`),
  );
  const [{ top, referredToAs, mentions }] = whoIs;
  expect(top).toEqual([
    { text: "Karen Holbek", mentionCount: 3 },
    { text: "Danish finance minister Karen Holbek", mentionCount: 2 },
  ]);
  expect(referredToAs.reduce((sum, { mentionCount }) => sum + mentionCount, 0)).toBe(mentions.totalCount);
});

test.each([
  ["Le Juge", { people: [{ name: "Étienne Le Juge" }], occupation: null, corrected: false }],
  ["le juge", { people: [], occupation: { label: "judge" }, corrected: false }],
  ["Ravnstde", { people: [{ name: "Peter Ravnsted" }], occupation: null, corrected: true }],
  [
    "cardiologist Holbek",
    { people: [{ name: "Thomas Holbek" }], occupation: { label: "cardiologist" }, corrected: false },
  ],
  ["mayor of Lyon", { people: [], occupation: { label: "mayor of Lyon" }, corrected: false }],
  ["a wet afternoon", null],
])("the interpretation of %j", async (phrase, interpretation) => {
  const query = graphql(`query Interpretation($phrase: String!) {
    interpretation(phrase: $phrase) { people { name } occupation { label } corrected }
  }`);
  expect(await ask(query, { phrase })).toEqual({ interpretation });
});

import { expect, test } from "vitest";
import { graphql, nodesOf, serve } from "./client.ts";

const { ask } = await serve(
  [
    "Helga Tormund, chief executive of Norvik Steel, spoke.",
    "Ivo Renk, chairman of Norvik Steel, spoke.",
    "Mara Velt, a director of Norvik Steel, spoke.",
    "Nadia Quillon, chief financial officer of Norvik Steel, spoke.",
    "Peter Ostrek, chairman of Tessel Corp, spoke.",
    "Anna Lindvarg, chairman of Holbek, spoke.",
    "Anna Lindvarg, chairman of Holbek, left.",
    "Anna Lindvarg, chairman of Holbek Shipping, spoke.",
    "Henrik Solvang, treasurer of Ravnsted Mining, spoke.",
    "Karen Dorrant, treasurer of Ravnsted Textiles, spoke.",
    "Mr Oskar Lushkin resigned. Tom Orlen, Lushkin's lawyer, spoke.",
    "Chilean President Rosa Almeda spoke.",
    "Claire Vasselot, secrétaire générale de la CFDT, a parlé.",
  ].map((text, at) => ({ id: `a${at}`, date: "2014-03-01", text })),
);

const AT_EMPLOYER = graphql(`query AtEmployer($role: String!) {
  holdersOf(role: $role) { totalCount occupation { correctedPhrase } edges { node { person { name } } } }
  mentions(about: $role) { edges { node { person { name } } } }
}`);

test.each([
  ["head of Norvik Steel", ["Helga Tormund", "Ivo Renk"]],
  ["patron de Norvik Steel", ["Helga Tormund", "Ivo Renk"]],
  ["finance chief of Norvik Steel", ["Nadia Quillon"]],
  ["union leader", ["Claire Vasselot"]],
  ["leader", []],
  ["head of state", ["Rosa Almeda"]],
  ['"Chilean head of state"?', ["Rosa Almeda"]],
  ["président de la République", ["Rosa Almeda"]],
  ["chairman of Norvik", ["Ivo Renk"]],
  ["head of Norvik", ["Helga Tormund", "Ivo Renk"]],
  ["chairman of Holbek Shipping", ["Anna Lindvarg"]],
  ["chairman of Holbek Airways", []],
  ["treasurer of Ravnsted", []],
  ["Lushkin lawyer", ["Tom Orlen"]],
])("the holders and mentions of %j", async (role, names) => {
  const { holdersOf, mentions } = await ask(AT_EMPLOYER, { role });
  expect(
    nodesOf(holdersOf)
      .map(({ person }) => person.name)
      .sort(),
  ).toEqual(names);
  expect(holdersOf.totalCount).toBe(names.length);
  expect([...new Set(nodesOf(mentions).map(({ person }) => person?.name))].sort()).toEqual(names);
});

test("an employer's other name is shown", async () => {
  const { holdersOf } = await ask(AT_EMPLOYER, { role: "chairman of Norvik" });
  expect(holdersOf.occupation?.correctedPhrase).toBe("chairman of Norvik Steel");
});

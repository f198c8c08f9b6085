import { expect, test } from "vitest";
import { graphql, nodesOf, serve } from "./client.ts";

const { ask } = await serve(
  [
    "Helga Tormund, chief executive of Norvik Steel, spoke.",
    "Ivo Renk, chairman of Norvik Steel, spoke.",
    "Mara Velt, a director of Norvik Steel, spoke.",
    "Nadia Quillon, chief financial officer of Norvik Steel, spoke.",
    "Peter Ostrek, chairman of Tessel Corp, spoke.",
    "Claire Vasselot, secrétaire générale de la CFDT, a parlé.",
  ].map((text, at) => ({ id: `a${at}`, date: "2014-03-01", text })),
);

const AT_EMPLOYER = graphql(`query AtEmployer($role: String!) {
  holdersOf(role: $role) { totalCount edges { node { person { name } } } }
  mentions(about: $role) { edges { node { person { name } } } }
}`);

test.each([
  ["head of Norvik Steel", ["Helga Tormund", "Ivo Renk"]],
  ["patron de Norvik Steel", ["Helga Tormund", "Ivo Renk"]],
  ["finance chief of Norvik Steel", ["Nadia Quillon"]],
  ["union leader", ["Claire Vasselot"]],
  ["leader", []],
])("the holders and mentions of %j", async (role, names) => {
  const { holdersOf, mentions } = await ask(AT_EMPLOYER, { role });
  expect(
    nodesOf(holdersOf)
      .map(({ person }) => person.name)
      .sort(),
  ).toEqual(names);
  expect(holdersOf.totalCount).toBe(names.length);
  expect(
    nodesOf(mentions)
      .map(({ person }) => person?.name)
      .sort(),
  ).toEqual(names);
});

import { expect, test, vi } from "vitest";
import { RUNS_BEFORE_COMPILING } from "../../src/api/routes/compiled-queries.ts";
import { ARTICLES } from "./articles.ts";
import { serve } from "./client.ts";
import { post } from "./http.ts";

const compilations = vi.hoisted(() => []);
vi.mock("graphql-jit", async (original) => {
  const real = await original();
  const compileQuery = (...args) => {
    const compiled = real.compileQuery(...args);
    if (real.isCompiledQuery(compiled)) compilations.push(compiled);
    return compiled;
  };
  return { ...real, compileQuery };
});

const { origin, database } = await serve(ARTICLES);

const QUERY = `query ($role: String! = "minister", $on: Date, $first: Int, $source: String = "La Gazette",
  $language: Language = FR, $languages: [Language!], $order: TenureOrder) {
  holdersOf(role: $role, on: $on, first: $first, order: $order, writtenIn: $languages) { totalCount edges { cursor node { ...Held } } }
  elsewhere: whoIs(name: "Holbek") { __typename name mentions(sources: [$source], order: NEWEST_FIRST) { totalCount } }
}
fragment Held on Tenure {
  status runsFrom statedStart occupation { label(language: $language) }
  person { name gender referredToAs { text } }
}`;

async function replyTo(query, variables) {
  const { status, data, errors } = await post(origin, query, {}, variables);
  return { status, data, errors };
}

test("a query that keeps coming is compiled, and gives the same answers and errors", async () => {
  const cases = [
    {},
    { on: "2005-01-01", first: 1, language: "EN", languages: "EN", order: "OLDEST_FIRST" },
    { on: "soon" },
    { first: -1 },
    { role: "the weather" },
    { role: null },
  ];
  async function replies() {
    const all = [];
    for (const variables of cases) all.push(await replyTo(QUERY, variables));
    await database.pool.query("ALTER TABLE wording RENAME TO gone");
    all.push(await replyTo(QUERY, { first: 1 }));
    await database.pool.query("ALTER TABLE gone RENAME TO wording");
    return all;
  }
  const interpreted = await replies();
  expect(interpreted.map(({ errors }) => errors?.[0].extensions.code)).toEqual([
    undefined,
    undefined,
    "BAD_DATE",
    "BAD_PAGE_SIZE",
    "UNKNOWN_ROLE",
    "BAD_REQUEST",
    "INTERNAL_SERVER_ERROR",
  ]);
  expect(compilations).toHaveLength(0);
  for (let run = 0; run < RUNS_BEFORE_COMPILING; run++) await replyTo(QUERY, { first: 0 });
  expect(compilations).toHaveLength(1);
  expect(await replies()).toEqual(interpreted);
});

test("a query with more than plain words in a string is never compiled", async () => {
  const before = compilations.length;
  for (let run = 0; run <= RUNS_BEFORE_COMPILING; run++) {
    expect((await replyTo(`{ whoIs(name: "d'Holbek") { name } }`)).errors).toBeUndefined();
  }
  expect(compilations).toHaveLength(before);
});

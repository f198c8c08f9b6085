import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { EXAMPLES } from "../../src/api/examples.ts";
import { graphql, serve } from "./client.ts";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const DEMO = read("seeds/demo.jsonl")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const { ask, origin } = await serve(DEMO);

test("GraphiQL opens on the examples and loads no script or style from elsewhere", async () => {
  const response = await fetch(`${origin}/graphql`, { headers: { accept: "text/html" } });
  const page = await response.text();
  expect(page.includes("query Career")).toBe(true);
  expect(page.match(/<(script|link)\b[^>]*(src|href)="(https?:)?\/\//g)).toBeNull();
});

const DOCUMENTED = [...read("docs/api.md").matchAll(/```graphql\n(query [^`]*)```/g)].map(([, query]) => query);

test.each([...EXAMPLES, ...DOCUMENTED].map((query) => [/^query (\w+)/m.exec(query)?.[1], query]))(
  "the example %s has a full answer in the demo",
  async (_name, query) => {
    const answer = JSON.stringify(await ask(query as string));
    expect(answer).not.toContain("[]");
    expect(answer).not.toMatch(/"(person|occupation|predecessor|successor|interpretation)":null/);
  },
);

test("the pages of other sites are not allowed to read", async () => {
  const response = await fetch(`${origin}/graphql?query={__typename}`, { headers: { origin: "http://other.example" } });
  expect(response.status).toBe(200);
  expect(response.headers.get("access-control-allow-origin")).toBeNull();
});

test("a fault of the server is logged, and its details are kept from the client", async () => {
  const broken = await serve([]);
  await broken.database.pool.query("DROP TABLE person_name");
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  expect(await broken.refusal(graphql(`query Broken { whoIs(name: "Holbek") { name } }`))).toEqual({
    code: "INTERNAL_SERVER_ERROR",
    message: "Unexpected error.",
  });
  expect(String(logged.mock.calls)).toContain("person_name");
  logged.mockRestore();
});

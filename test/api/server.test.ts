import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/api/routes/examples.ts";
import { serve } from "./client.ts";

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

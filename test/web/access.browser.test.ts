import { expect, test } from "vitest";
import { serve } from "../api/client.ts";
import { ARTICLES } from "./articles.ts";
import { barriers, PHONE, visit } from "./browser.ts";

const { origin } = await serve(ARTICLES);

const PAGES = [
  "",
  "?q=Karen Holbek",
  "?q=Lindholm",
  "?q=Qzxwv",
  "?q=Danish finance minister&on=2007-01-01",
  "?q=minister",
  "?article=4",
  "?page=try",
  "?page=review",
  "?page=concordance",
  "?page=concordance&in=EN&pattern=finance minister",
];

test.each([
  ["on a desk, in English, light", {}],
  ["on a phone, in French, dark", { ...PHONE, locale: "fr-FR", colorScheme: "dark" as const }],
])(
  "no page has a barrier %s",
  async (_name, options) => {
    const page = await visit(origin, options);
    for (const address of PAGES) {
      await page.goto(`${origin}/${address}`);
      expect.soft(await barriers(page), address).toEqual([]);
    }
  },
  600_000,
);

test("nor have the completions, a list's query or a mention's reasons", async () => {
  const page = await visit(`${origin}/?article=4`);
  await page.locator(".prose a").first().click();
  await page.getByText("GraphQL", { exact: true }).click();
  await page.locator("search input").fill("Kar");
  await page.locator("#suggestions > *").first().waitFor();
  expect(await barriers(page)).toEqual([]);
});

test("a page with charts, which is the heaviest, loads under 200 kB of script", async () => {
  const page = await visit(`${origin}/?q=Karen Holbek`);
  const sizes = await page.evaluate(() =>
    (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith(".js"))
      .map(({ encodedBodySize }) => encodedBodySize),
  );
  expect(Math.min(...sizes)).toBeGreaterThan(0);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(200_000);
});

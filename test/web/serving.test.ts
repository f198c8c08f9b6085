import { expect, test } from "vitest";
import { serve } from "../api/client.ts";

const { origin } = await serve([]);
const page = await fetch(`${origin}/?q=anyone`);
const assets = [...(await page.text()).matchAll(/"(assets\/[^"]+)"/g)].map(([, path]) => `${origin}/${path}`);

test("the page is never stale, and may load nothing from elsewhere", () => {
  expect(page.headers.get("cache-control")).toBe("no-cache");
  expect(page.headers.get("content-security-policy")).toContain("default-src 'self'");
});

test("its files are kept by browsers, and are the same compressed or not", async () => {
  expect(assets).toHaveLength(3);
  for (const asset of assets) {
    const [packed, plain] = [await fetch(asset), await fetch(asset, { headers: { "accept-encoding": "identity" } })];
    expect(packed.headers.get("cache-control")).toContain("immutable");
    expect(plain.headers.get("content-encoding")).toBeNull();
    expect(await packed.text()).toBe(await plain.text());
  }
});

test.each(["assets/none.js", "assets/..%2f..%2fcli%2fmain.js", "index.tsx"])("/%s is not served", async (path) => {
  expect((await fetch(`${origin}/${path}`)).status).toBe(404);
});

import { serverAudits } from "graphql-http";
import { expect, test } from "vitest";
import { serve } from "./client.ts";

const { origin } = await serve([]);
const AUDITS = serverAudits({ url: `${origin}/graphql` });

test("graphql-http has 61 audits", () => {
  expect(AUDITS).toHaveLength(61);
});

test.each(AUDITS)("$id $name", async ({ fn }) => {
  const { status, reason } = await fn();
  expect({ status, reason }).toEqual({ status: "ok" });
});

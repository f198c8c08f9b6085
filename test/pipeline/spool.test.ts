import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { openSpool, shelvesIn } from "../../src/pipeline/annotate/spool.ts";
import { scratchFile } from "../support/folders.ts";

const LINES = Array.from({ length: 5000 }, (_, at) => `${at % 7} é😀\t${"x".repeat(at % 90)}`);

afterEach(() => vi.unstubAllEnvs());

test("lines come back in order from memory and from the file, which is in no folder", () => {
  const folder = dirname(scratchFile("other", ""));
  vi.stubEnv("TMPDIR", folder);
  const before = readdirSync(folder);
  const spool = openSpool(50_000);
  const [shelf, shelves] = [spool.shelf(), shelvesIn(spool)];
  for (const line of LINES) {
    shelf.add(line);
    shelves.add(line[0], line);
  }
  expect(readdirSync(folder)).toEqual(before);
  expect([...shelf.take()].flat()).toEqual(LINES);
  const threes = [...shelves.take()].map((lines) => lines.filter((line) => line[0] === "3"));
  expect(threes.filter((lines) => lines.length > 0)).toEqual([LINES.filter((line) => line[0] === "3")]);
  spool.close();
});

test("with no room for the file, the error says what to do", () => {
  vi.stubEnv("TMPDIR", "/nonexistent");
  const shelf = openSpool(0).shelf();
  expect(() => LINES.forEach(shelf.add)).toThrow(/^cannot keep a temporary file in \/nonexistent; TMPDIR/);
});

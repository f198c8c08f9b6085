// Work that grew with the square of these sizes would take hours. bench/hostile.ts measures the growth.
import { expect, test } from "vitest";
import { HOSTILE_FILES, HOSTILE_TEXTS } from "../../bench/hostile-texts.ts";
import { read } from "../formats/reading.ts";
import { runCursus } from "../support/processes.ts";

const MEGABYTE = 1_000_000;

test("a megabyte of capitalised words, of commas or of one word is annotated to its end", async () => {
  const kinds = ["capitalised words", "commas", "one word", "one hyphenated word", "spaces"];
  const ending = "\n\nPrime Minister Ivo Renk spoke.";
  const lines = kinds.map((id) => JSON.stringify({ id, language: "en", text: HOSTILE_TEXTS[id](MEGABYTE) + ending }));
  const { status, stdout, stderr } = await runCursus(["annotate"], {}, lines.join("\n"));
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const results = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(results.map(({ id, mentions }) => [id, mentions.at(-1).personName])).toEqual(
    kinds.map((id) => [id, "Ivo Renk"]),
  );
}, 300_000);

test.each(["spaces.txt", "spaces.jsonl", "spaces.html", "nexis-spaces.txt", "comments.html", "escaped-tags.xml"])(
  "a megabyte of %s gives an article or a cause",
  async (name) => {
    const { articles, problems } = await read(name, HOSTILE_FILES[name](MEGABYTE));
    expect(articles.length + problems.length).toBe(1);
  },
);

test("thousands of namesakes, or of posts for one person, are resolved in one article", async () => {
  const kinds = ["namesakes by the thousand", "one person in every firm"];
  const lines = kinds.map((id) => JSON.stringify({ language: "en", text: HOSTILE_TEXTS[id](MEGABYTE / 3) }));
  const { status, stdout } = await runCursus(["annotate"], {}, lines.join("\n"));
  expect(status).toBe(0);
  const results = stdout.split("\n");
  for (const [at, line] of lines.entries()) {
    expect(JSON.parse(results[at]).mentions.length).toBeGreaterThanOrEqual(line.split("spoke.").length - 1);
  }
}, 300_000);

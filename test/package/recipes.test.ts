import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse as parseCsv } from "csv-parse/sync";
import { asyncBufferFromFile, parquetReadObjects } from "hyparquet";
import { expect, test } from "vitest";
import { post, subscribe, until } from "../api/http.ts";
import { ingested, serve } from "../faults/rig.ts";
import { scratchFolder } from "../support/folders.ts";
import { emptyDatabaseUrl } from "../support/index.ts";
import { CURSUS, start } from "../support/processes.ts";

const [timeline, newsroom, dataTeam] = readFileSync("docs/recipes.md", "utf8")
  .split("\n## ")
  .slice(1)
  .map((recipe) => [...recipe.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code));

const env = { DATABASE_URL: await emptyDatabaseUrl() };
await ingested("seeds/demo.jsonl", env);
const { origin } = await serve(env);
const folder = scratchFolder();

async function run(program, ...args) {
  const { status, stdout, stderr } = await start(program, args, { cwd: folder, env }).ended;
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}
const shell = (script) => run("sh", "-ec", script.replaceAll("npx cursus", `'${process.execPath}' '${CURSUS}'`));

test("a front end reads a timeline, page by page", async () => {
  expect(timeline).toHaveLength(2);
  const [query, script] = timeline;
  const { edges, pageInfo } = (await post(origin, query)).data.holdersOf;
  expect(pageInfo.hasNextPage).toBe(true);
  expect(edges[0].node.mentions.edges[0].node.sentence.text).toContain(edges[0].node.person.name);

  const code = `const query = ${JSON.stringify(query)};\n${script.replace("http://localhost:4000", origin)}`;
  const bars = JSON.parse(await run(process.execPath, "--input-type=module", "-e", code));
  expect(bars.length).toBeGreaterThan(edges.length);
  expect(bars.map(({ from }) => from)).toEqual(bars.map(({ from }) => from).sort());
  expect(bars).toContainEqual({ name: "Lionel Jospin", from: "1997-06-02", until: expect.stringMatching(/^2002/) });
});

test("a newsroom tool hears of a new French prime minister, and catches up from its cursor", async () => {
  expect(newsroom).toHaveLength(4);
  const [latest, mentions, holders, addArticle] = newsroom;
  const { data } = await post(origin, latest);
  expect(data.mentions.edges).toHaveLength(10);
  const live = await subscribe(origin, holders, { after: data.subscriptionCursor });
  await shell(addArticle);
  await until(() => expect(live.events).toMatchObject([{ tenure: { person: { name: "Ivo Renk" } } }]));

  const late = await subscribe(origin, mentions, { after: data.subscriptionCursor });
  const texts = () => late.events.map(({ mention }) => mention.text);
  await until(() => expect(texts()).toEqual([expect.stringContaining("Ivo Renk"), "M. Renk"]));
});

test("a data team exports histories, and joins them to their evidence", async () => {
  for (const script of dataTeam) await shell(script);
  const text = (name) => readFileSync(join(folder, name), "utf8");
  const rows = (name) =>
    text(name)
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  const ministers = parseCsv(text("ministers.csv"), { bom: true, columns: true });
  expect(ministers).toContainEqual(
    expect.objectContaining({ person: "Christine Lagarde", occupation: expect.stringContaining("ministre") }),
  );
  const all = await parquetReadObjects({ file: await asyncBufferFromFile(join(folder, "tenures.parquet")) });
  expect(all.length).toBeGreaterThan(ministers.length);
  expect(new Set(rows("occupancies.ftm.jsonl").map(({ schema }) => schema))).toEqual(
    new Set(["Person", "Position", "Occupancy"]),
  );
  const career = rows("career.jsonl").map(({ id }) => id);
  expect(career.length).toBeGreaterThan(1);
  expect(new Set(rows("evidence.jsonl").flatMap(({ tenure_ids }) => tenure_ids))).toEqual(new Set(career));
});

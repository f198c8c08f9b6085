/**
 * Senellart's bootstrapping experiment: with the country, nationality and portfolio tables emptied, how much of them do
 * the variables bring back? `npx tsx bench/bootstrap.ts LANGUAGE [--list]` reads the articles of your base, and changes nothing.
 * A candidate is right if the emptied table held it; `--list` prints the others, some of which are right too.
 */
import { libraryOf, parseForms, phraseRequirement, readTable, rewrite } from "../src/grammar/index.ts";
import { countsMeeting, openDatabase } from "../src/store/index.ts";
import { fold } from "../src/text/index.ts";
import { candidatesIn } from "../src/workbench/index.ts";

const [language = "en", list] = process.argv.slice(2);
const TOP = 50;
const TABLES = {
  NATIONALITY: ["country", `${language}.demonym`],
  COUNTRY: ["country", language],
  PORTFOLIO: ["field", language],
} as const;

/** A slot that reads nothing, and that a variable can still take the place of. */
const emptied = new Map(
  [...libraryOf(language)].map(([name, graph]) => {
    const body = rewrite(graph.body, (part) =>
      part.kind === "table" && ["country", "field"].includes(part.table)
        ? { ...part, filter: [{ name: "emptied", negated: false }] }
        : null,
    );
    return [name, { ...graph, body }];
  }),
);

const database = await openDatabase();
const kinds = Object.keys(TABLES) as (keyof typeof TABLES)[];
const candidates = await candidatesIn(database, language, kinds, emptied);
for (const kind of kinds) {
  const [table, column] = TABLES[kind];
  const rows = readTable(`vocabulary/${table}`).filter(({ cells }) => cells[column]);
  const rowOf = new Map(
    rows.flatMap(({ cells }) => parseForms(cells[column]).map(({ text }) => [fold(text), cells.id])),
  );
  const found = candidates.filter((candidate) => candidate.kind === kind);
  const share = (some: typeof found): string =>
    (some.filter(({ key }) => rowOf.has(key)).length / some.length).toFixed(2);
  const back = new Set(found.flatMap(({ key }) => rowOf.get(key) ?? []));
  const holders = await countsMeeting(database.pool, [...rowOf.keys()].map(phraseRequirement));
  const present = new Set([...rowOf.values()].filter((_, at) => holders[at] > 0));
  console.log(
    `${kind}: ${found.length} candidates, ${back.size} rows back of ${rows.length} (the words of ${present.size} occur), ` +
      `precision ${share(found)}, and ${share(found.slice(0, TOP))} in the first ${TOP}`,
  );
  if (list) console.log(`  ${found.flatMap(({ key, text }) => (rowOf.has(key) ? [] : text)).join(", ")}`);
}
await database.close();

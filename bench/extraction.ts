/** Extraction against wink-nlp on one core, and the start-up of `annotate`. */
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { languageOf } from "../src/extract/index.ts";
import { readArticles, sourcesAt } from "../src/formats/index.ts";
import type { Article } from "../src/text/index.ts";
import type { Passes, Turn } from "./extraction-pass.ts";
import { type Figure, median, type Setup } from "./figure.ts";
import { ONE_CORE } from "./ingest/command.ts";

const SENTENCE = "Norway's finance minister, Helga Tormund, presented the budget.";
const STARTS = 11;
const PRINT_PEAK = `data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))`;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const sum = (turns: Turn[], field: keyof Turn): number => turns.reduce((total, turn) => total + turn[field], 0);
const rateOf = (turns: Turn[]): number => sum(turns, "megabytes") / sum(turns, "seconds");
const secondHalf = ({ first }: Passes): Turn[] => first.slice(first.length / 2);

async function byLanguage(files: readonly string[]): Promise<Map<string, Article[]>> {
  const groups = new Map<string, Article[]>();
  const sources = files.flatMap((file) => [...sourcesAt(file)]);
  for await (const article of readArticles(sources, { onProblem() {} })) {
    const language = languageOf(article);
    if (!groups.has(language)) groups.set(language, []);
    groups.get(language)?.push({ ...article, language });
  }
  return groups;
}

function passesOver(articles: Article[] | undefined, scratch: string): Passes | null {
  if (!articles) return null;
  const file = join(scratch, "extraction.json");
  writeFileSync(file, JSON.stringify(articles));
  const node = [process.execPath, ...process.execArgv, here("extraction-pass.ts"), file];
  const [command, ...words] = [...ONE_CORE, ...node];
  return JSON.parse(execFileSync(command, words, { encoding: "utf8" }));
}

function againstPeer(name: string, turns: Turn[], target?: Figure["target"]): Figure {
  const rates = `${rateOf(turns).toFixed(2)} against ${(sum(turns, "megabytes") / sum(turns, "peerSeconds")).toFixed(2)} MB/s`;
  return {
    name: `${name} (${rates})`,
    value: sum(turns, "peerSeconds") / sum(turns, "seconds"),
    unit: "× wink-nlp",
    target,
  };
}

function startUp(scratch: string): Figure[] {
  const file = join(scratch, "sentence.jsonl");
  writeFileSync(file, `${JSON.stringify({ text: SENTENCE })}\n`);
  const annotate = [here("../dist/cli/main.js"), "annotate", file];
  const millisecondsOf = (words: string[]): number => {
    const start = performance.now();
    execFileSync(process.execPath, words);
    return performance.now() - start;
  };
  const runs = Array.from({ length: STARTS }, () => [millisecondsOf(["-e", "0"]), millisecondsOf(annotate)]);
  const [bare, own] = [0, 1].map((column) => median(runs.map((run) => run[column])));
  const peak = Number(spawnSync(process.execPath, ["--import", PRINT_PEAK, ...annotate], { encoding: "utf8" }).stderr);
  return [
    {
      name: `annotate on one sentence (bare Node: ${bare.toFixed(0)} ms)`,
      value: own,
      unit: "ms",
      target: { atMost: 5 * bare + 200 },
    },
    { name: "annotate on one sentence, peak memory", value: peak / 1000, unit: "MB", target: { atMost: 250 } },
  ];
}

export async function measure({ files, scratch }: Setup): Promise<Figure[]> {
  const figures = startUp(scratch);
  const articles = await byLanguage(files);
  const [english, french] = ["en", "fr"].map((language) => passesOver(articles.get(language), scratch));
  if (!english) return figures;
  figures.push(
    againstPeer("English, the first pass as a whole", english.first),
    againstPeer("English, its second half", secondHalf(english), { atLeast: 3 }),
    againstPeer("English, read again", english.again),
  );
  if (!french) return figures;
  const againstEnglish = (name: string, turnsOf: (passes: Passes) => Turn[], target?: Figure["target"]): Figure => ({
    name: `${name} (${rateOf(turnsOf(french)).toFixed(2)} MB/s)`,
    value: rateOf(turnsOf(french)) / rateOf(turnsOf(english)),
    unit: "× English",
    target,
  });
  return [
    ...figures,
    againstEnglish("French, the second half of the first pass", secondHalf, { atLeast: 0.7 }),
    againstEnglish("French, read again", ({ again }) => again),
  ];
}

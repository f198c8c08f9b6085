/** How time grows on hostile input: the cost of a megabyte over that of a quarter. Linear is 4, quadratic 16. */
import { extract } from "../src/extract/index.ts";
import { readArticles } from "../src/formats/index.ts";
import { annotate } from "../src/index.ts";
import type { Figure, Setup } from "./figure.ts";
import { HOSTILE_FILES, HOSTILE_TEXTS } from "./hostile-texts.ts";

type Work = (text: string) => unknown;

const TARGET = { atMost: 8 };
const SHORTEST = 20_000;
const LEAST_SECONDS = 0.4;
/** A shorter time cannot be told from none. */
const CLOCK_SECONDS = 0.002;
/** No text is made longer once it costs this much, so that a quadratic case shows and yet ends. */
const LONGEST_SECONDS = 4;

/** The quickest of several runs, where one is so short that a collection of garbage would show. */
async function secondsOf(work: Work, text: string): Promise<number> {
  let [least, total] = [Infinity, 0];
  while (total < LEAST_SECONDS) {
    const start = process.cpuUsage();
    await work(text);
    const { user, system } = process.cpuUsage(start);
    const seconds = Math.max((user + system) / 1e6, CLOCK_SECONDS);
    [least, total] = [Math.min(least, seconds), total + seconds];
  }
  return least;
}

async function growthOf(name: string, make: (length: number) => string, work: Work, longest: number): Promise<Figure> {
  await work(make(SHORTEST / 10));
  let length = longest / 16;
  let [before, seconds] = [0, await secondsOf(work, make(length))];
  do {
    length *= 4;
    [before, seconds] = [seconds, await secondsOf(work, make(length))];
  } while (length < longest && seconds < LONGEST_SECONDS);
  const size = `${Math.round(length / 1000)} KB, ${seconds.toPrecision(2)} s`;
  return { name: `${name} (${size})`, value: seconds / before, unit: "× the time of a quarter", target: TARGET };
}

async function read(file: string, text: string): Promise<void> {
  const source = { file, open: async () => ({ bytes: [Buffer.from(text)] }) };
  for await (const _article of readArticles([source], { onProblem() {} }));
}

export async function measure({ scale }: Setup): Promise<Figure[]> {
  const longest = Math.max(SHORTEST, 1_000_000 * Math.min(scale, 1));
  const stages: Record<string, Work> = {
    extract: (text) => extract({ text, language: "en", date: "2019-01-08" }),
    annotate: (text) => annotate([{ text, language: "en", date: "2019-01-08" }]),
  };
  const figures: Figure[] = [];
  for (const [name, make] of Object.entries(HOSTILE_TEXTS)) {
    for (const [stage, work] of Object.entries(stages))
      figures.push(await growthOf(`${stage}: ${name}`, make, work, longest));
  }
  const readers: Figure[] = [];
  for (const [file, make] of Object.entries(HOSTILE_FILES)) {
    readers.push(
      await growthOf(`read, the worst of the hostile files: ${file}`, make, (text) => read(file, text), longest),
    );
  }
  return [...figures, readers.reduce((worst, figure) => (figure.value > worst.value ? figure : worst))];
}

/** `cursus ingest` and `annotate` as whole commands, against wink-nlp on the same English articles. */
import { join } from "node:path";
import { languageOf } from "../src/extract/index.ts";
import { readArticles } from "../src/formats/index.ts";
import type { Article } from "../src/text/index.ts";
import { megabytesOf, winkRate } from "./extraction-peer.ts";
import { type Figure, median, type Setup } from "./figure.ts";
import { writeArticles } from "./generator/index.ts";
import { annotateCost, inFolder, ingestCost, ONE_CORE, onNewBase } from "./ingest/command.ts";

const ROUNDS = 3;
const SENTENCE: Article = { text: "Helga Tormund, the Norwegian finance minister, spoke.", language: "en" };

async function englishIn(files: readonly string[]): Promise<Article[]> {
  const articles: Article[] = [];
  for await (const article of readArticles([...files], { onProblem: () => {} })) {
    if ((article.language ?? languageOf(article)) === "en") articles.push(article);
  }
  if (articles.length === 0) throw new Error("wink-nlp reads English only, and the files have none");
  return articles;
}

export async function measure({ files, scratch }: Setup): Promise<Figure[]> {
  const articles = await englishIn(files);
  const megabytes = megabytesOf(articles);
  return await inFolder(scratch, async (folder) => {
    const [news, sentence] = [join(folder, "news.jsonl"), join(folder, "sentence.jsonl")];
    await writeArticles(news, articles);
    await writeArticles(sentence, [SENTENCE]);
    const rate = async (secondsFor: (file: string) => Promise<{ seconds: number }>): Promise<number> =>
      megabytes / ((await secondsFor(news)).seconds - (await secondsFor(sentence)).seconds);

    const [wink, annotate, ingest]: number[][] = [[], [], []];
    for (let round = 0; round < ROUNDS; round++) {
      wink.push(winkRate(articles));
      annotate.push(await rate(annotateCost));
      ingest.push(await rate((file) => onNewBase(scratch, (database) => ingestCost(database, file))));
    }
    const name = `annotate, ${ONE_CORE.length > 0 ? "one core" : "not held to one core"}, less start-up`;
    return [
      { name, value: median(annotate), unit: "MB/s" },
      { name: `${name}, over wink-nlp`, value: median(annotate) / median(wink), unit: "×", target: { atLeast: 2 } },
      { name: "ingest, less start-up", value: median(ingest), unit: "MB/s" },
      {
        name: "ingest, less start-up, over wink-nlp",
        value: median(ingest) / median(wink),
        unit: "×",
        target: { atLeast: 1 },
      },
    ];
  });
}

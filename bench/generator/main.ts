/** Writes generated news as JSON Lines: `npx tsx bench/generator/main.ts FILE (--megabytes N | --mentions N) [--dense] [--seed N]`. */
import { parseArgs } from "node:util";
import { corpusOfSize, generateArticles, MENTIONS_AN_ARTICLE, writeArticles } from "./index.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    megabytes: { type: "string" },
    mentions: { type: "string" },
    dense: { type: "boolean", default: false },
    seed: { type: "string", default: "1" },
  },
});
const size = Number(values.megabytes ?? values.mentions);
if (positionals.length !== 1 || !(size > 0)) throw new Error("give a file, and --megabytes N or --mentions N");

const options = { dense: values.dense, seed: Number(values.seed) };
const corpus = values.megabytes
  ? corpusOfSize(size * 1e6, options)
  : { ...options, articles: Math.ceil(size / MENTIONS_AN_ARTICLE[values.dense ? "dense" : "ordinary"]) };
await writeArticles(positionals[0], generateArticles(corpus));

import { workerData } from "piscina";
import type { Extraction } from "../extract/index.ts";
import { useOwnFiles } from "../grammar/index.ts";
import type { Article } from "../text/index.ts";
import { read } from "./admit.ts";

useOwnFiles(workerData);

/** The task of a worker thread. */
export default function readAll(articles: Article[]): (Extraction | string)[] {
  return articles.map(read);
}

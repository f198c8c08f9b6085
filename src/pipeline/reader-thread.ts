import { workerData } from "piscina";
import { useOwnFiles } from "../grammar/index.ts";
import type { Article } from "../text/index.ts";
import { type Parcel, pack } from "./parcel.ts";
import { prepare } from "./readings.ts";

useOwnFiles(workerData);

/** The task of a worker thread. */
export default function prepareAll(articles: Article[]): Parcel {
  return pack(articles.map(prepare));
}

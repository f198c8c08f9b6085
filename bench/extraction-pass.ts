/** Reads one language's articles with the built extraction and with the peer, in turns, and prints their CPU times. */
import { readFileSync } from "node:fs";
import type { Article } from "../src/text/index.ts";
import { megabytesOf, winkReader } from "./extraction-peer.ts";

export interface Turn {
  megabytes: number;
  seconds: number;
  peerSeconds: number;
}

export interface Passes {
  first: Turn[];
  again: Turn[];
}

/** Short turns give both readers the same share of whatever else the machine is doing. */
const TURNS = 16;

const built = new URL("../dist/extract/index.js", import.meta.url).href;
const { extract }: typeof import("../src/extract/index.ts") = await import(built);
const articles: Article[] = JSON.parse(readFileSync(process.argv[2], "utf8"));
const peer = articles[0].language === "en" ? winkReader() : () => {};

/** Of all threads: the compiler's and the collector's count. */
function secondsOf(read: (article: Article) => unknown, some: Article[]): number {
  const start = process.cpuUsage();
  for (const article of some) read(article);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

function pass(): Turn[] {
  return Array.from({ length: TURNS }, (_, turn) => {
    const some = articles.slice((articles.length * turn) / TURNS, (articles.length * (turn + 1)) / TURNS);
    return { megabytes: megabytesOf(some), seconds: secondsOf(extract, some), peerSeconds: secondsOf(peer, some) };
  });
}

extract(articles[0]);
peer(articles[0]);
console.log(JSON.stringify({ first: pass(), again: pass() } satisfies Passes));

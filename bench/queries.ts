/** The time of the usual questions over HTTP, one at a time, in two generated bases, one ten times the other. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Figure, Setup } from "./figure.ts";
import { type Base, generatedBase } from "./queries/base.ts";
import { MENTIONS, QUESTIONS, samplesOf } from "./queries/questions.ts";
import { type Server, startCursus } from "./queries/server.ts";

interface Reply {
  answer: { length?: number; edges?: unknown[]; occupationHistory?: unknown[] };
}

type Ask = (turn: number) => Promise<unknown>;

const LARGE = 5_000_000;
const WARM_UP = 100;
const TIMED = 400;
const MOST_MS = 25;
const PAGES = `query ($about: String!, $after: String, $first: Int) {
  answer: mentions(about: $about, first: $first, after: $after) { edges { cursor } } }`;

export async function measure({ scale, scratch }: Setup): Promise<Figure[]> {
  const bases: Base[] = [];
  try {
    for (const size of [LARGE / 10, LARGE]) bases.push(await generatedBase(scratch, Math.round(size * scale)));
    const scansBefore = await sequentialScans(bases[1]);
    const times = await timesIn(bases);
    const scans = (await sequentialScans(bases[1])) - scansBefore;
    return [
      ...(await sizeOf(bases[1])),
      ...times,
      { name: "Sequential scans of mentions by all these questions", value: scans, unit: "", target: { atMost: 0 } },
    ];
  } finally {
    for (const base of bases) await base.close();
  }
}

async function timesIn(bases: Base[]): Promise<Figure[]> {
  const samples = await Promise.all(bases.map((base) => samplesOf(base, WARM_UP + TIMED)));
  const servers: Server[] = [];
  try {
    for (const { url } of bases) servers.push(await startCursus(url));
    const figures: Figure[] = [];
    for (const { name, query, variables } of QUESTIONS) {
      const asks = servers.map(
        (server, at): Ask =>
          (turn) =>
            answered(server, query, variables(samples[at][turn % samples[at].length])),
      );
      const [small, large] = (await timed(asks)).map((times) => percentile(times, 0.95));
      figures.push(
        { name: `p95 of ${name}, large base`, value: large, unit: "ms", target: { atMost: MOST_MS } },
        { name: `p95 of ${name}, large base over small`, value: large / small, unit: "×", target: { atMost: 2 } },
      );
    }
    return [...figures, await latePage(bases[1], servers[1])];
  } finally {
    for (const server of servers) await server.stop();
  }
}

/** An empty answer would be a quick one. */
async function answered(server: Server, query: string, variables: object): Promise<void> {
  const { answer } = await server.ask<Reply>(query, variables);
  if (!(answer.edges ?? answer.occupationHistory ?? answer).length)
    throw new Error(`${JSON.stringify(variables)} has no answer`);
}

/** Takes the askers in turn, so that whatever else the machine does falls on all alike. */
async function timed(asks: Ask[]): Promise<number[][]> {
  const times = asks.map((): number[] => []);
  for (let turn = 0; turn < WARM_UP + TIMED; turn++) {
    for (const [at, ask] of asks.entries()) {
      const start = performance.now();
      await ask(turn);
      if (turn >= WARM_UP) times[at].push(performance.now() - start);
    }
  }
  return times;
}

function percentile(times: number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1];
}

/** The last full page of the most mentioned person's mentions, against the first. */
async function latePage({ pool }: Base, server: Server): Promise<Figure> {
  const [{ about }] = (await pool.query("SELECT name AS about FROM person ORDER BY mention_count DESC LIMIT 1")).rows;
  const cursors: string[] = [];
  for (let more = true; more; ) {
    const variables = { about, first: 1000, after: cursors.at(-1) };
    const { answer } = await server.ask<{ answer: { edges: { cursor: string }[] } }>(PAGES, variables);
    cursors.push(...answer.edges.map(({ cursor }) => cursor));
    more = answer.edges.length > 0;
  }
  const asks = [undefined, cursors.at(-21)].map((after) => () => answered(server, MENTIONS, { about, after }));
  const [first, late] = (await timed(asks)).map((times) => percentile(times, 0.5));
  const name = `Median time of the last page of ${cursors.length.toLocaleString("en")} mentions, over the first`;
  return { name, value: late / first, unit: "×", target: { atMost: 1.2 } };
}

/** As Postgres counts them. A connection reports its own as it ends, a moment after its server has. */
async function sequentialScans({ pool }: Base): Promise<number> {
  await sleep(1500);
  const { rows } = await pool.query(
    "SELECT sum(seq_scan)::int AS scans FROM pg_stat_user_tables WHERE relname IN ('mention', 'mention_tenure')",
  );
  return rows[0].scans;
}

async function sizeOf({ pool }: Base): Promise<Figure[]> {
  const { rows } = await pool.query(`
    SELECT (SELECT reltuples FROM pg_class WHERE oid = 'mention'::regclass) AS mentions,
      (SELECT sum(pg_total_relation_size(relid))::float8 FROM pg_stat_user_tables
       WHERE relname NOT IN ('article', 'word_index')) AS bytes`);
  const { mentions, bytes } = rows[0];
  return [
    { name: "Mentions in the large base", value: mentions, unit: "" },
    { name: "Disk for a mention, less the articles and their word index", value: bytes / mentions, unit: "bytes" },
  ];
}

/** Requests a second for a person with tenures and ten mentions, against PostGraphile 4 on the same database. */
import { deepStrictEqual } from "node:assert";
import { execSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Figure, Setup } from "./figure.ts";
import { type Base, generatedBase } from "./queries/base.ts";
import { type Server, startCursus, startServer } from "./queries/server.ts";

interface Person {
  tenures: { id: string | number }[];
  mentions: unknown;
}

type Ask = (turn: number) => Promise<unknown>;

/** It needs graphql 15, so it is installed apart from our own packages. */
const PEER = "postgraphile@4.14.1";
const MENTIONS = 500_000;
const PEOPLE = 2000;
const COMPARED = 200;
const CLIENTS = 16;
const ROUNDS = 5;
const ROUND_MS = 4000;

const OURS = `query ($id: ID!) { person(id: $id) {
  id name gender firstSeen lastSeen
  tenures: occupationHistory { id status runsFrom statedStart statedEnd storyCount occupation { features } }
  mentions(first: 10) { edges { node { id text part span { start end } article { title date source } } } }
} }`;
// Plain lists, which it serves faster than connections.
const THEIRS = `query ($id: Int!) { person: personById(id: $id) {
  id name gender firstSeen lastSeen
  tenures: tenuresByPersonIdList { id status runsFrom statedStart statedEnd storyCount: proofs features }
  mentions: mentionsByPersonIdList(first: 10, orderBy: [SORT_DAY_ASC, ID_ASC]) {
    id text part start: startAt end: endAt article: articleByArticleId { title date: day source } }
} }`;

export async function measure({ scale, scratch }: Setup): Promise<Figure[]> {
  const base = await generatedBase(scratch, Math.round(MENTIONS * scale));
  const servers: Server[] = [];
  try {
    const { rows } = await base.pool.query<{ id: number }>(
      `SELECT id FROM person WHERE mention_count >= 10 AND id IN (SELECT person_id FROM tenure)
       ORDER BY hashint4(id) LIMIT ${PEOPLE}`,
    );
    servers.push(await startCursus(base.url));
    servers.push(await startPeer(base, join(scratch, PEER)));
    const asks = [OURS, THEIRS].map(
      (query, at) => (turn: number) => servers[at].ask<{ person: Person }>(query, rows[turn % rows.length]),
    );
    for (let turn = 0; turn < COMPARED; turn++) {
      const [ours, theirs] = await Promise.all(asks.map(async (ask) => rowsIn((await ask(turn)).person)));
      deepStrictEqual(ours, theirs);
    }

    const roundMs = ROUND_MS * Math.max(scale, 0.25);
    const [ours, theirs] = await medianRates(asks, CLIENTS, roundMs);
    const alone = await medianRates(asks, 1, roundMs / 2);
    return [
      { name: "A person with tenures and ten mentions", value: ours, unit: "requests/s" },
      { name: "The same from PostGraphile 4", value: theirs, unit: "requests/s" },
      { name: "Requests a second, over PostGraphile's", value: ours / theirs, unit: "×", target: { atLeast: 1 } },
      { name: "The same ratio, one request at a time", value: alone[0] / alone[1], unit: "×" },
    ];
  } finally {
    for (const server of servers) await server.stop();
    await base.close();
  }
}

function startPeer({ url }: Base, folder: string): Promise<Server> {
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, "node_modules", ".package-lock.json"))) {
    execSync(`npm install --prefix . --ignore-scripts --no-audit --no-fund --loglevel error ${PEER}`, { cwd: folder });
  }
  copyFileSync(new URL("postgraphile-server.cjs", import.meta.url), join(folder, "server.cjs"));
  return startServer(["server.cjs"], { cwd: folder, env: { DATABASE_URL: url } });
}

/** The values of a reply, whichever way its schema nests them. */
function rowsIn({ tenures, mentions, ...person }: Person): string[][] {
  const leaves = (value: unknown): string[] =>
    value !== null && typeof value === "object" ? Object.values(value).flatMap(leaves) : [String(value)];
  return [person, tenures.toSorted((a, b) => Number(a.id) - Number(b.id)), mentions].map(leaves);
}

/** The servers take turns, and the first round only warms them up. */
async function medianRates(asks: Ask[], clients: number, milliseconds: number): Promise<number[]> {
  const rates = asks.map((): number[] => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [at, ask] of asks.entries()) rates[at].push(await rateOf(ask, clients, milliseconds));
  }
  return rates.map((all) => all.slice(1).sort((a, b) => a - b)[ROUNDS >> 1]);
}

async function rateOf(ask: Ask, clients: number, milliseconds: number): Promise<number> {
  const start = performance.now();
  let turns = 0;
  async function client(): Promise<void> {
    while (performance.now() - start < milliseconds) await ask(turns++);
  }
  await Promise.all(Array.from({ length: clients }, client));
  return (1000 * turns) / (performance.now() - start);
}

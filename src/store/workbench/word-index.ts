/**
 * The inverted index. A word's 32-bit hash is cut in two: 10 bits choose a bucket, and the other 22 go into a posting,
 * with the article's place in its block of 1,024 ids. A row holds the postings of one bucket and one block, so a batch
 * appends to a few thousand rows however many words it has. Nothing is ever taken out: the index may offer an article
 * that has lost a word, or that holds another with the same hash, and the matcher has the last word.
 */
import type pg from "pg";
import { ANY_TEXT, allOf, type Requirement, sizeOf } from "../../grammar/index.ts";
import { groupBy } from "../../identity/index.ts";
import { type Article, fold, tokenize, WordTypes } from "../../text/index.ts";

type Client = Pick<pg.Pool, "query">;

const BITS = 10;
const LOW = (1 << BITS) - 1;
const MOST_WORD_TYPES = 100_000;
/** The words of a large table are looked up only where the others leave more articles than this. */
const FEW_ARTICLES = 200;
const FEW_WORDS = 50;

/** FNV-1a, with its high bits stirred into the low ones that choose the bucket. */
function hashOf(folded: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < folded.length; at++) hash = Math.imul(hash ^ folded.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 16);
}

let types = new WordTypes();
let hashes: number[] = [];
/** By word type: the turn in which it was last posted. */
let posted: number[] = [];
let turn = 0;

/** The hash of each distinct word of the article. */
export function wordsOfArticle({ title = "", text }: Pick<Article, "title" | "text">): Int32Array {
  if (hashes.length > MOST_WORD_TYPES) [types, hashes, posted] = [new WordTypes(), [], []];
  turn++;
  const words: number[] = [];
  for (const part of [title, text]) {
    const tokens = tokenize(part, types);
    for (let type = hashes.length; type < types.forms.length; type++) {
      hashes.push(hashOf(fold(types.forms[type])));
      posted.push(0);
    }
    for (let at = 0; at < tokens.count; at++) {
      const type = tokens.types[at];
      if (posted[type] === turn) continue;
      posted[type] = turn;
      words.push(hashes[type]);
    }
  }
  return new Int32Array(words);
}

/** The postings of articles of one block, sorted by bucket, and where each bucket's end. */
function postingsOf(articles: { id: number; words: Int32Array }[]): { bytes: Buffer; ends: Int32Array } {
  const next = new Int32Array(LOW + 2);
  for (const { words } of articles) for (let at = 0; at < words.length; at++) next[(words[at] & LOW) + 1] += 4;
  for (let bucket = 1; bucket <= LOW + 1; bucket++) next[bucket] += next[bucket - 1];
  const bytes = Buffer.allocUnsafe(next[LOW + 1]);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  for (const { id, words } of articles) {
    for (let at = 0; at < words.length; at++) {
      view.setInt32(next[words[at] & LOW], (words[at] & ~LOW) | (id & LOW), true);
      next[words[at] & LOW] += 4;
    }
  }
  return { bytes, ends: next.subarray(0, LOW + 1) };
}

export async function indexWords(writer: Client, articles: { id: number; words: Int32Array }[]): Promise<void> {
  for (const [block, own] of groupBy(articles, ({ id }) => id >> BITS)) {
    const { bytes, ends } = postingsOf(own);
    await writer.query(
      `INSERT INTO word_index (bucket, block, postings)
       SELECT place - 1, $1, substring($2::bytea FROM start + 1 FOR finish - start)
       FROM unnest($3::int[], $4::int[]) WITH ORDINALITY given (start, finish, place) WHERE finish > start
       ON CONFLICT (bucket, block) DO UPDATE SET postings = word_index.postings || excluded.postings`,
      [block, bytes, `{0,${ends.subarray(0, LOW)}}`, `{${ends}}`],
    );
  }
}

function wordsIn(requirement: Requirement): string[] {
  return typeof requirement === "string" ? [requirement] : requirement.items.flatMap(wordsIn);
}

/** Calls `found` for each block, with the means to tell which of its articles, a bit each, meet a requirement. */
async function lookUp(
  client: Client,
  requirements: Requirement[],
  [from, to]: [number, number],
  found: (firstId: number, meeting: (requirement: Requirement) => bigint) => void,
): Promise<void> {
  const wanted = new Set(requirements.flatMap(wordsIn).map(hashOf));
  const buckets = [...new Set([...wanted].map((hash) => hash & LOW))];
  const { rows: bounds } = await client.query("SELECT max(block) AS last FROM word_index WHERE bucket = ANY($1)", [
    buckets,
  ]);
  const last = Math.min(to >> BITS, bounds[0].last ?? -1);
  const step = Math.ceil(4096 / buckets.length);
  for (let first = from >> BITS; first <= last; first += step) {
    const { rows } = await client.query<{ bucket: number; block: number; postings: Buffer }>(
      "SELECT bucket, block, postings FROM word_index WHERE bucket = ANY($1) AND block BETWEEN $2 AND $3 ORDER BY block",
      [buckets, first, Math.min(last, first + step - 1)],
    );
    const blocks = new Map<number, Map<number, bigint>>();
    for (const { bucket, block, postings } of rows) {
      const holders = blocks.get(block) ?? new Map<number, bigint>();
      blocks.set(block, holders);
      for (let offset = 0; offset < postings.length; offset += 4) {
        const posting = postings.readInt32LE(offset);
        const hash = (posting & ~LOW) | bucket;
        if (wanted.has(hash)) holders.set(hash, (holders.get(hash) ?? 0n) | (1n << BigInt(posting & LOW)));
      }
    }
    for (const [block, holders] of blocks) found(block << BITS, (requirement) => bitsOf(requirement, holders));
  }
}

function bitsOf(requirement: Requirement, holders: Map<number, bigint>): bigint {
  if (typeof requirement === "string") return holders.get(hashOf(requirement)) ?? 0n;
  const sets = requirement.items.map((item) => bitsOf(item, holders));
  return requirement.kind === "all" ? sets.reduce((a, b) => a & b) : sets.reduce((a, b) => a | b, 0n);
}

const EVERY_ID: [number, number] = [0, 2 ** 31 - 1];

/** The ids, in order, of the articles that may meet a requirement; null where any may. */
export async function articlesMeeting(
  client: Client,
  requirement: Requirement,
  range: [from: number, to: number] = EVERY_ID,
): Promise<number[] | null> {
  if (requirement === ANY_TEXT) return null;
  if (typeof requirement !== "string" && requirement.kind === "all" && requirement.size > FEW_WORDS) {
    const small = requirement.items.filter((item) => sizeOf(item) <= FEW_WORDS);
    const ids = small.length < requirement.items.length ? await articlesMeeting(client, allOf(small), range) : null;
    if (ids && ids.length <= FEW_ARTICLES) return ids;
  }
  const ids: number[] = [];
  await lookUp(client, [requirement], range, (firstId, meeting) => {
    const digits = [...meeting(requirement).toString(2)].reverse();
    for (const [place, digit] of digits.entries()) if (digit === "1") ids.push(firstId + place);
  });
  return ids.filter((id) => id >= range[0] && id <= range[1]);
}

/** How many articles may meet each requirement, none of which is `ANY_TEXT`. */
export async function countsMeeting(client: Client, requirements: Requirement[]): Promise<number[]> {
  const counts = requirements.map(() => 0);
  await lookUp(client, requirements, EVERY_ID, (_, meeting) => {
    for (const [at, requirement] of requirements.entries())
      counts[at] += meeting(requirement).toString(2).replaceAll("0", "").length;
  });
  return counts;
}

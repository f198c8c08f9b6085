import { setImmediate } from "node:timers/promises";
import { type Graph, requirementsIn } from "../grammar/index.ts";
import { articlesMeeting, type ConcordanceLine, type Database, type StoredText, storedTexts } from "../store/index.ts";
import { fold, type Language } from "../text/index.ts";
import { againstTheClock } from "./clock.ts";
import { lineAt } from "./lines.ts";
import { outputsOf } from "./outputs.ts";
import { PATTERN, withPattern } from "./pattern.ts";
import { type Runner, runnerOf, scanAll } from "./runner.ts";

export type ConcordanceOrder = "DATE" | "LEFT" | "MATCH" | "RIGHT";

export interface LocatedLine extends ConcordanceLine {
  externalId: string | null;
  date: string | null;
  outputs: string[];
}

export interface Concordance {
  lines: LocatedLine[];
  /** The different matches, the commonest first. */
  distinct: { text: string; count: number }[];
  articlesRead: number;
  /** False where a limit ended the search before the last article. */
  complete: boolean;
  /** What the user should know before trusting the count. */
  notices: string[];
}

export interface LocateOptions {
  pattern: string;
  language: Language;
  order?: ConcordanceOrder;
  seconds?: number;
  /** Read every article, without asking the index. */
  scan?: boolean;
}

const MOST_MATCHES = 200_000;
const DEFAULT_SECONDS = 600;

export async function locate(database: Database, options: LocateOptions): Promise<Concordance> {
  const { pattern, language, order = "DATE", seconds = DEFAULT_SECONDS, scan = false } = options;
  const deadline = performance.now() + seconds * 1000;
  const { graphs, notices } = withPattern(pattern, language);
  const runner = runnerOf([PATTERN], graphs, language);
  const requirement = requirementsIn(graphs, language)((graphs.get(PATTERN) as Graph).body);
  const ids = scan ? null : await articlesMeeting(database.pool, requirement);
  const lines: LocatedLine[] = [];
  const limits = new Set<string>();
  let articlesRead = 0;
  let stop: string | undefined;
  let crosses = false;
  for await (const batch of storedTexts(database, language, ids)) {
    if (performance.now() > deadline) stop = `${seconds} s`;
    if (stop) break;
    const characters = batch.reduce((sum, { title, text }) => sum + text.length + (title?.length ?? 0), 0);
    againstTheClock(characters, () => {
      for (const article of batch) {
        if (lines.length > MOST_MATCHES) return;
        articlesRead++;
        readArticle(article, runner, lines, limits);
      }
      // A sample is enough to tell why a pattern finds nothing.
      if (lines.length === 0 && articlesRead === batch.length)
        crosses = batch.some((text) => matchesAcross(text, runner));
    });
    if (lines.length > MOST_MATCHES) stop = `${MOST_MATCHES.toLocaleString("en")} matches`;
    await setImmediate();
  }
  notices.push(...limits);
  if (stop)
    notices.push(
      `Stopped at the limit of ${stop}, after ${articlesRead.toLocaleString("en")} articles. A rare word narrows a pattern.`,
    );
  if (crosses && lines.length === 0)
    notices.push("The pattern would match across the end of a sentence, which no match may cross.");
  const kept = lines.slice(0, MOST_MATCHES);
  return { lines: sorted(kept, order), distinct: distinctIn(kept), articlesRead, complete: !stop, notices };
}

function readArticle(article: StoredText, runner: Runner, lines: LocatedLine[], limits: Set<string>): void {
  const { id: articleId, externalId, date } = article;
  for (const { part, passage } of runner.read(article)) {
    const met = passage.limitsMet(() =>
      scanAll(passage, PATTERN, (match) => {
        if (lines.length > MOST_MATCHES) return;
        const outputs = outputsOf(match, passage);
        lines.push({ ...lineAt(passage, match, { articleId, part }), externalId, date, outputs });
      }),
    );
    for (const limit of met) limits.add(`Some matches may be missing or cut short: ${limit}.`);
  }
}

function matchesAcross({ text }: StoredText, { grammar }: Runner): boolean {
  let found = false;
  scanAll(grammar.readPhrase(text), PATTERN, () => {
    found = true;
  });
  return found;
}

const SORT_KEYS: Record<ConcordanceOrder, (line: LocatedLine) => string> = {
  DATE: ({ date }) => date ?? "undated",
  // From the nearest word outwards.
  LEFT: ({ left }) => fold(left).trim().split(" ").reverse().join(" "),
  MATCH: ({ match, right }) => fold(`${match}\t${right}`),
  RIGHT: ({ right }) => fold(right).trim(),
};

function sorted(lines: LocatedLine[], order: ConcordanceOrder): LocatedLine[] {
  return lines
    .map((line) => ({ line, key: SORT_KEYS[order](line) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ line }) => line);
}

function distinctIn(lines: LocatedLine[]): Concordance["distinct"] {
  const counts = new Map<string, number>();
  for (const { match } of lines) counts.set(match, (counts.get(match) ?? 0) + 1);
  return [...counts]
    .map(([text, count]) => ({ text, count }))
    .sort((a, b) => b.count - a.count || (a.text < b.text ? -1 : 1));
}

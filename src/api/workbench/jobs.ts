import { GrammarError } from "../../grammar/index.ts";
import { reindex } from "../../pipeline/index.ts";
import { type Database, openDatabase, QuestionError, type QuestionErrorCode } from "../../store/index.ts";
import * as workbench from "../../workbench/index.ts";

const withoutBase =
  <Args extends unknown[], Result>(work: (...args: Args) => Result) =>
  (_: Database, ...args: Args): Result =>
    work(...args);

/** One page, so that a long concordance is not copied between threads. */
async function locate(
  database: Database,
  options: workbench.LocateOptions,
  { first, offset, mostDistinct }: { first: number; offset: number; mostDistinct: number },
): Promise<workbench.Concordance & { totalCount: number; distinctCount: number }> {
  const { lines, distinct, ...rest } = await workbench.locate(database, options);
  const page = { lines: lines.slice(offset, offset + first), distinct: distinct.slice(0, mostDistinct) };
  return { ...rest, ...page, totalCount: lines.length, distinctCount: distinct.length };
}

/** The work that is too heavy for the thread that answers requests. */
export const JOBS = {
  locate,
  draw: withoutBase(workbench.drawPattern),
  explain: withoutBase(workbench.explain),
  terms: withoutBase(workbench.termsIn),
  check: withoutBase(workbench.checkLibrary),
  changeOwnFiles: workbench.changeOwnFiles,
  propose: workbench.propose,
  reindex,
};

export interface Job {
  name: keyof typeof JOBS;
  args: unknown[];
}

/** An error loses its class between threads, so those that are the asker's to mend travel as data. */
export type Outcome = { result: unknown } | { code: QuestionErrorCode; message: string };

export async function runJob(database: Database, { name, args }: Job): Promise<Outcome> {
  try {
    return { result: await (JOBS[name] as (database: Database, ...args: unknown[]) => unknown)(database, ...args) };
  } catch (error) {
    if (error instanceof GrammarError) return { code: "BAD_GRAMMAR", message: error.message };
    if (error instanceof QuestionError) return { code: error.code, message: error.message };
    throw error;
  }
}

/** The task of a worker thread. */
export default async function runJobAt({ url, ...job }: Job & { url: string }): Promise<Outcome> {
  const database = await openDatabase({ url });
  return await runJob(database, job).finally(database.close);
}

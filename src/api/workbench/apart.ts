import { Piscina } from "piscina";
import { type Database, QuestionError } from "../../store/index.ts";
import { type JOBS, type Job, type Outcome, runJob } from "./jobs.ts";

type ArgsOf<Name extends Job["name"]> = (typeof JOBS)[Name] extends (database: Database, ...args: infer Args) => unknown
  ? Args
  : never;

const MOST_WAITING = 20;
const IDLE_MS = 120_000;
/** A thread cannot load TypeScript, so the sources, as tests run them, work in place. */
const CAN_USE_THREADS = import.meta.url.endsWith(".js");
/** These have a thread of their own, so that no search waits for them. */
const LONG_JOBS: Job["name"][] = ["propose", "reindex"];

const threads = new Map<boolean, Piscina>();

function onThread(database: Database, job: Job): Promise<Outcome> {
  const isLong = LONG_JOBS.includes(job.name);
  const filename = new URL("./jobs.js", import.meta.url).href;
  const thread = threads.get(isLong) ?? new Piscina({ filename, minThreads: 0, maxThreads: 1, idleTimeout: IDLE_MS });
  threads.set(isLong, thread);
  if (thread.queueSize >= MOST_WAITING)
    throw new QuestionError(
      "LIMIT_REACHED",
      `${MOST_WAITING} requests are waiting for the workbench. Ask again shortly.`,
    );
  return thread.run({ ...job, url: database.pool.options.connectionString });
}

/** Does heavy work on another thread, so that it stalls no other request. */
export async function apart<Name extends Job["name"]>(
  database: Database,
  name: Name,
  ...args: ArgsOf<Name>
): Promise<Awaited<ReturnType<(typeof JOBS)[Name]>>> {
  const outcome = await (CAN_USE_THREADS ? onThread : runJob)(database, { name, args });
  if ("code" in outcome) throw new QuestionError(outcome.code, outcome.message);
  return outcome.result as Awaited<ReturnType<(typeof JOBS)[Name]>>;
}

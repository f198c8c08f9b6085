import { setTimeout as sleep } from "node:timers/promises";
import { run, type Task } from "graphile-worker";
import {
  type ChangeSummary,
  claimingJob,
  type Database,
  freeAbandonedJobs,
  queueStatus,
  refreshStatistics,
} from "../../store/index.ts";
import { prepareQueue } from "./graphile.ts";
import { ingestBatch } from "./ingest-batch.ts";
import { reindexRange } from "./reindex-range.ts";

interface WorkerOptions {
  /** Ends the worker, once its batch is stored. */
  signal: AbortSignal;
  /** Also end when no batch is waiting or running. */
  untilEmpty?: boolean;
  onReady(): void;
  onDone(batch: number, summary: ChangeSummary): void;
  onFailure(batch: number, cause: string, attemptsLeft: number): void;
  /** Told of the batch of a worker that has died, which is now free for any other. */
  onAbandoned(batch: number): void;
}

const POLL_MS = 1000;

/** Does queued batches, one at a time. It waits out a database that is away. */
export async function runWorker(database: Database, options: WorkerOptions): Promise<void> {
  function task<Payload>(work: (database: Database, payload: Payload) => Promise<ChangeSummary>): Task {
    return async (payload, { job }) => {
      try {
        await claimingJob(database, job, async () => {
          const summary = await work(database, payload as Payload);
          options.onDone(Number(job.id), summary);
          // This matters while the base is young. In a large one, no batch is worth it and autovacuum does it.
          await refreshStatistics(database, summary.mentions);
        });
      } catch (error) {
        const { message, code } = error as NodeJS.ErrnoException;
        options.onFailure(Number(job.id), message || String(code), job.max_attempts - job.attempts);
        throw error;
      }
    };
  }

  const runner = await run({
    ...(await prepareQueue(database)),
    taskList: { ingest: task(ingestBatch), reindex: task(reindexRange) },
    parsedCronItems: [],
    concurrency: 1,
    pollInterval: POLL_MS,
    noHandleSignals: true,
  });
  let failed = false;
  const ended = runner.promise.finally(() => {
    failed = true;
  });
  ended.catch(() => {});
  options.onReady();

  while (!options.signal.aborted && !failed) {
    try {
      for (const batch of await freeAbandonedJobs(database)) options.onAbandoned(batch);
      const status = options.untilEmpty && (await queueStatus(database));
      if (status && status.waiting + status.running === 0) break;
    } catch {
      // The database is away.
    }
    await sleep(POLL_MS, null, { signal: options.signal }).catch(() => {});
  }
  if (!failed) return await runner.stop();
  await ended;
  throw new Error("the queue has stopped this worker, as it does when a newer version migrates it");
}

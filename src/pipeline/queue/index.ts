/**
 * Ingest and reindex through a job queue. Workers read their batches side by side, and take turns to write.
 * It is imported apart from the rest of `pipeline`, since graphile-worker is slow to load.
 */
export { queueIngest, queueReindex } from "./enqueue.ts";
export { runWorker } from "./worker.ts";

/** Work that is too heavy for the thread that answers requests: reading texts, searching, ingesting and exporting. */
export { exportedApart } from "./export-stream.ts";
export { type Apart, openThreads, type Threads } from "./threads.ts";

/**
 * A real Postgres server that runs for as long as some process uses it.
 *
 * It keeps no state of its own that could go stale. Postgres's `postmaster.pid` says where the server listens and
 * keeps a second one from starting. Each user holds a shared advisory lock, which dies with its connection; whoever
 * can take that lock alone is the last, and stops the server. For a user that is killed, its watchdog does so.
 */
export { type EmbeddedServer, hasCluster, joinEmbeddedServer } from "./join.ts";

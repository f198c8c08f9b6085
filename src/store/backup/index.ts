/**
 * A whole base as one file, and back. The file is gzipped text: a line of JSON that lists the tables, then each
 * table's rows as COPY writes them, ended by `\.`. Derived tables go too: they hold the ids, which a new reading would
 * give out afresh.
 */
export { dumpBase } from "./dump.ts";
export { restoreBase } from "./restore.ts";

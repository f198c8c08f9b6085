/** Postgres: the embedded server, migrations, bulk writes and queries. */
export { dumpBase, restoreBase } from "./backup/index.ts";
export {
  adoptOwnFiles,
  baseExists,
  type Database,
  type DatabaseOptions,
  isDatabaseAway,
  openDatabase,
  openReader,
  placeOfBase,
  type ReaderOptions,
  signsOf,
} from "./connection/index.ts";
export * from "./queue/index.ts";
export * from "./read/index.ts";
export * from "./workbench/index.ts";
export * from "./write/index.ts";

/** The way to a ready database: the server of `DATABASE_URL` or the embedded one, migrated to this version. */
export { isDatabaseAway, signsOf } from "./faults.ts";
export {
  baseExists,
  type Database,
  type DatabaseOptions,
  openDatabase,
  openReader,
  placeOfBase,
  type ReaderOptions,
} from "./open.ts";
export { adoptOwnFiles } from "./own-files.ts";

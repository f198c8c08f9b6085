/** The way to a ready database: the server of `DATABASE_URL` or the embedded one, migrated to this version. */
export {
  baseExists,
  type Database,
  type DatabaseOptions,
  openDatabase,
  openReader,
  type ReaderOptions,
} from "./open.ts";
export { adoptOwnFiles } from "./own-files.ts";

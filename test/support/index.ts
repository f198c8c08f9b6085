/** What tests of several folders share. */
export { emptyDatabaseUrl, freshDatabase } from "./database.ts";

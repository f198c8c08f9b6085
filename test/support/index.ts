/** What tests of several folders share. */
export { emptyDatabaseUrl, freshDatabase, type TestDatabase } from "./database.ts";

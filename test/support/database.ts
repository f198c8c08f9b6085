import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { connect } from "../../src/store/connection/connect.ts";
import { joinEmbeddedServer } from "../../src/store/connection/embedded/index.ts";
import { type Database, openDatabase } from "../../src/store/connection/index.ts";
import { afterFile } from "./cleanup.ts";

export interface TestDatabase extends Database {
  /** For `DATABASE_URL` in a child process. */
  url: string;
}

let server: Promise<string> | undefined;

/** A migrated database with no rows, new at each call. It is closed after the file's last test. */
export async function freshDatabase(): Promise<TestDatabase> {
  const url = await emptyDatabaseUrl();
  const database = await openDatabase({ url });
  afterFile(database.close);
  return { ...database, url };
}

/** The address of a new database with no tables, on the server of `TEST_DATABASE_URL` or the run's embedded one. */
export async function emptyDatabaseUrl(options = ""): Promise<string> {
  const ownServer = process.env.TEST_DATABASE_URL;
  server ??= ownServer ? Promise.resolve(ownServer) : joinRunServer();
  const serverUrl = await server;
  const name = `cursus_test_${randomBytes(6).toString("hex")}`;
  await execute(serverUrl, `CREATE DATABASE ${name} ${options}`);
  if (ownServer) afterFile(() => execute(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`));
  const url = new URL(serverUrl);
  url.pathname = name;
  return url.href;
}

async function joinRunServer(): Promise<string> {
  const { url, leave } = await joinEmbeddedServer(inject("dataDir"));
  afterFile(leave);
  return url;
}

async function execute(url: string, sql: string): Promise<void> {
  const client = await connect(url);
  await client.query(sql).finally(() => client.end());
}

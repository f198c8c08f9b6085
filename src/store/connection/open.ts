import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import envPaths from "env-paths";
import pg from "pg";
import { PrismaClient } from "../generated/client.ts";
import { connect } from "./connect.ts";
import { joinEmbeddedServer } from "./embedded/index.ts";
import { migrate } from "./migrate.ts";
import { adoptOwnFiles } from "./own-files.ts";

export interface Database {
  pool: pg.Pool;
  /** Runs on `pool`. */
  prisma: PrismaClient;
  /** Ends the connections, and stops the embedded server if no other process uses it. */
  close(): Promise<void>;
}

/** With neither option, `DATABASE_URL` decides, then `CURSUS_DATA_DIR`, then the platform's data folder. */
export interface DatabaseOptions {
  /** A PostgreSQL server to use. */
  url?: string;
  /** The folder of an embedded server to use. */
  dataDir?: string;
}

const OLDEST_POSTGRES = 15;

const usualDataDir = (): string => process.env.CURSUS_DATA_DIR || envPaths("cursus", { suffix: "" }).data;

/** Whether `openDatabase` would find a base, and not make one. */
export function baseExists(): boolean {
  return Boolean(process.env.DATABASE_URL) || (existsSync(usualDataDir()) && readdirSync(usualDataDir()).length > 0);
}

/** Connects, starting the embedded server if need be, applies the migrations that the base lacks, and adopts its grammars. */
export async function openDatabase(options: DatabaseOptions = {}): Promise<Database> {
  const url = options.url ?? (options.dataDir ? undefined : process.env.DATABASE_URL);
  if (url) return await openAt(url);

  const dataDir = options.dataDir || usualDataDir();
  let database: Database | undefined;
  const server = await joinEmbeddedServer(resolve(dataDir), (movedTo) => {
    if (database) database.pool.options.connectionString = movedTo;
  });
  try {
    database = await openAt(server.url, server.leave);
    return database;
  } catch (error) {
    await server.leave();
    throw error;
  }
}

async function openAt(url: string, afterClose?: () => Promise<void>): Promise<Database> {
  const client = await reach(url);
  try {
    await checkServer(client);
    await migrate(client);
  } finally {
    await client.end();
  }

  const pool = new pg.Pool({ connectionString: url, application_name: "cursus" });
  // A broken connection fails its own query and is replaced. Unheard, its error event would end the process.
  pool.on("error", () => {});
  pool.on("connect", (connection) => connection.on("error", () => {}));
  await adoptOwnFiles({ pool });
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });

  async function close(): Promise<void> {
    try {
      await prisma.$disconnect();
      await pool.end();
    } finally {
      await afterClose?.();
    }
  }
  let closing: Promise<void> | undefined;
  return { pool, prisma, close: () => (closing ??= close()) };
}

async function reach(url: string): Promise<pg.Client> {
  let place: string;
  try {
    if (!/^postgres(ql)?:\/\//.test(url)) throw new Error("another scheme");
    const { host, port, database } = new pg.Client({ connectionString: url });
    place = `${host}:${port}/${database}`;
  } catch {
    // The address is not quoted, since it may hold a password.
    throw new Error("DATABASE_URL is not of the form postgresql://USER:PASSWORD@HOST:PORT/DATABASE");
  }
  try {
    return await connect(url);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === "ECONNREFUSED" ? "nothing is listening there" : message || code;
    throw new Error(`cannot reach the database at ${place}: ${cause}`, { cause: error });
  }
}

async function checkServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    "SELECT current_setting('server_version_num')::int / 10000 AS major, current_setting('server_encoding') AS encoding",
  );
  const { major, encoding } = rows[0];
  if (major < OLDEST_POSTGRES) {
    throw new Error(`the database runs PostgreSQL ${major}; Cursus needs ${OLDEST_POSTGRES} or later`);
  }
  if (encoding !== "UTF8") {
    throw new Error(`the database's encoding is ${encoding}; Cursus needs one created with ENCODING 'UTF8'`);
  }
}

import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { type Database, openDatabase } from "../../src/store/index.ts";
import { generateArticles, MENTIONS_AN_ARTICLE, writeArticles } from "../generator/index.ts";

export const CURSUS = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

export interface Base extends Database {
  url: string;
}

/**
 * A generated base of about that many mentions. It takes long to build, so it is left in `scratch`,
 * and one that is found there with this version's tables is used again, or finished if it was interrupted.
 */
export async function generatedBase(scratch: string, mentions: number): Promise<Base> {
  const dataDir = join(scratch, `base-${mentions}`);
  const [madeWith, finished] = [join(dataDir, "migration.sql"), join(dataDir, "finished")];
  const schema = readFileSync(new URL("../../prisma/migrations/0001_base/migration.sql", import.meta.url), "utf8");
  if (!existsSync(madeWith) || readFileSync(madeWith, "utf8") !== schema) {
    rmSync(dataDir, { recursive: true, force: true });
    mkdirSync(dataDir, { recursive: true });
    writeFileSync(madeWith, schema);
  }
  const database = await openDatabase({ dataDir });
  const url = database.pool.options.connectionString as string;
  if (!existsSync(finished)) {
    process.stderr.write(`Building ${dataDir}\n`);
    await fill(database, url, join(dataDir, "articles.jsonl"), mentions).catch(async (error) => {
      await database.close();
      throw error;
    });
    writeFileSync(finished, "");
  }
  return { ...database, url };
}

async function fill({ pool }: Database, url: string, file: string, mentions: number): Promise<void> {
  const articles = Math.ceil(mentions / MENTIONS_AN_ARTICLE.dense);
  await writeArticles(file, generateArticles({ articles, dense: true }));
  const env = { ...process.env, DATABASE_URL: url };
  const { stdout } = await promisify(execFile)(process.execPath, [CURSUS, "ingest", file], { env });
  process.stderr.write(stdout);
  rmSync(file);
  // What autovacuum would do within minutes, and might otherwise do during the timing.
  await pool.query("VACUUM ANALYZE");
}

import { gunzipSync, gzipSync } from "node:zlib";
import type pg from "pg";
import { grammarVersion, type Outline, ownFiles, presentOutline } from "../../grammar/index.ts";
import { adoptOwnFiles, type Database } from "../connection/index.ts";

export interface GrammarStatus {
  version: string;
  /** Those that other grammars read: they are due for a reindex. */
  outdatedArticleCount: number;
  ownFileCount: number;
}

let packed: { version: string; bytes: Buffer } | undefined;

/** Keeps what the present grammars are, so that a reindex can tell how later ones differ. */
export async function recordOutline(writer: pg.ClientBase): Promise<void> {
  const version = grammarVersion();
  if ((await writer.query("SELECT FROM grammar_outline WHERE version = $1", [version])).rowCount) return;
  if (version !== grammarVersion()) return;
  if (packed?.version !== version) {
    const json = JSON.stringify(presentOutline(), (key, value) => {
      if (key === "at" && "line" in value) return { file: "", line: 0, column: 0 };
      return value === Infinity ? "Infinity" : value;
    });
    packed = { version, bytes: gzipSync(json, { level: 1 }) };
  }
  await writer.query("INSERT INTO grammar_outline (version, outline) VALUES ($1, $2)", [version, packed.bytes]);
}

export async function outlineOf(writer: pg.ClientBase, version: string): Promise<Outline | undefined> {
  const { rows } = await writer.query("SELECT outline FROM grammar_outline WHERE version = $1", [version]);
  if (rows.length === 0) return undefined;
  return JSON.parse(gunzipSync(rows[0].outline).toString(), (key, value) => (key === "max" ? Number(value) : value));
}

export async function forgetUnusedOutlines(writer: pg.ClientBase): Promise<void> {
  await writer.query("DELETE FROM grammar_outline WHERE version NOT IN (SELECT DISTINCT grammar_version FROM article)");
}

export async function grammarStatus(database: Database): Promise<GrammarStatus> {
  await adoptOwnFiles(database);
  const version = grammarVersion();
  const outdatedArticleCount = await database.prisma.article.count({ where: { grammarVersion: { not: version } } });
  return { version, outdatedArticleCount, ownFileCount: ownFiles().length };
}

import { createHash } from "node:crypto";
import type pg from "pg";
import type { OwnFile } from "../../grammar/index.ts";

export async function storeOwnFiles(writer: pg.ClientBase, saved: OwnFile[], removed: string[]): Promise<void> {
  await writer.query("DELETE FROM own_file WHERE path = ANY($1)", [[...removed, ...saved.map(({ path }) => path)]]);
  for (const { path, text } of saved) {
    const digest = createHash("sha256").update(text).digest("hex").slice(0, 16);
    await writer.query("INSERT INTO own_file (path, text, digest) VALUES ($1, $2, $3)", [path, text, digest]);
  }
}

import type pg from "pg";
import { type OwnFile, useOwnFiles } from "../../grammar/index.ts";

interface Seen {
  digests: string;
  files: OwnFile[];
  at: number;
}

const seen = new WeakMap<pg.Pool, Seen>();

/**
 * Makes this process read with the user's grammars as the base holds them, asking through `client`.
 * What was seen less than `maxAge` milliseconds ago is taken on trust.
 */
export async function adoptOwnFiles(
  { pool }: { pool: pg.Pool },
  { client = pool, maxAge = 0 }: { client?: Pick<pg.Pool, "query">; maxAge?: number } = {},
): Promise<void> {
  let last = seen.get(pool);
  if (!last || performance.now() - last.at >= maxAge) {
    // Requests that come in the meantime do not ask again.
    if (last) last.at = performance.now();
    const { rows } = await client.query(
      `SELECT digests, CASE WHEN digests IS DISTINCT FROM $1
         THEN (SELECT coalesce(json_agg(json_build_object('path', path, 'text', text)), '[]') FROM own_file) END AS files
       FROM (SELECT coalesce(string_agg(path || digest, '' ORDER BY path), '') AS digests FROM own_file) present`,
      [last?.digests],
    );
    last = { digests: rows[0].digests, files: rows[0].files ?? last?.files, at: performance.now() };
    seen.set(pool, last);
  }
  useOwnFiles(last.files);
}

import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { to as copyTo } from "pg-copy-streams";
import type { Database } from "../connection/index.ts";
import { inSnapshot } from "../read/snapshot.ts";
import { contentsOf, copyTarget, END_OF_TABLE } from "./contents.ts";

/** Writes the base as it is at one moment. Ingests and queries go on meanwhile. */
export async function dumpBase(database: Database, output: Writable): Promise<void> {
  const text = inSnapshot<string | Buffer>(database, async function* (client) {
    const contents = await contentsOf(client);
    yield `${JSON.stringify(contents)}\n`;
    for (const table of contents.tables) {
      yield* client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
      yield END_OF_TABLE;
    }
  });
  await pipeline(text, createGzip({ level: 3 }), output);
}

import { pipeline as connect, type Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import type { Database } from "../connection/index.ts";
import { type Writer, writing } from "../write/index.ts";
import { type Contents, contentsOf, copyTarget, END_OF_TABLE } from "./contents.ts";

const NOT_A_BACKUP = "this is not a backup made by `cursus backup`";
const LONGEST_HEADER = 1 << 20;
const LINE_FEED = 10;

/** Makes a function that gives the next lines of a stream, up to the line `end`, or just one line without it. */
function sectionsOf(pieces: AsyncIterator<Buffer>): (end?: string) => AsyncIterable<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  return async function* (end) {
    for (let atLineStart = true; ; ) {
      const isEnd = end !== undefined && atLineStart && held.toString("latin1", 0, end.length) === end;
      const found = isEnd ? -1 : held.indexOf(`\n${end ?? ""}`);
      if (isEnd || found >= 0) {
        yield held.subarray(0, found + 1);
        held = held.subarray(found + 1 + (end?.length ?? 0));
        return;
      }
      // The last bytes may be the start of the end.
      const safe = held.length - END_OF_TABLE.length;
      if (safe > 0) {
        yield held.subarray(0, safe);
        [atLineStart, held] = [held[safe - 1] === LINE_FEED, held.subarray(safe)];
      }
      const next = await pieces.next();
      if (next.done) throw new Error(end ? "the backup is cut short" : NOT_A_BACKUP);
      held = Buffer.concat([held, next.value]);
    }
  };
}

async function contentsIn(line: AsyncIterable<Buffer>): Promise<Contents> {
  let json = "";
  try {
    for await (const piece of line) {
      json += piece;
      if (json.length > LONGEST_HEADER) break;
    }
    const contents = JSON.parse(json);
    if (contents.cursusBackup) return contents;
  } catch (error) {
    if ("syscall" in (error as Error)) throw error;
  }
  throw new Error(NOT_A_BACKUP);
}

function checkFit(saved: Contents, here: Contents): void {
  if (saved.cursusBackup !== 1 || saved.migrations.some((name) => !here.migrations.includes(name))) {
    throw new Error("the backup was made by a newer Cursus; upgrade to restore it");
  }
  const layout = ({ tables }: Contents): string =>
    JSON.stringify(tables.map(({ name, columns }) => [name, columns.toSorted()]));
  if (layout(saved) !== layout(here)) {
    throw new Error(
      "the backup's tables are those of another version of Cursus; restore it with that one, then upgrade",
    );
  }
}

async function checkEmpty(writer: Writer): Promise<void> {
  const { rows } = await writer.query(
    "SELECT EXISTS (SELECT FROM article) OR EXISTS (SELECT FROM decision) OR EXISTS (SELECT FROM own_file) AS used",
  );
  if (rows[0].used) throw new Error("the base is not empty; restore into a new one, or overwrite it with --replace");
}

/** Loads a backup in one transaction: if anything is wrong with it, the base stays as it was. */
export async function restoreBase(database: Database, input: Readable, { replace = false } = {}): Promise<void> {
  const text = connect(input, createGunzip({ chunkSize: 1 << 16 }), () => {});
  const pieces = text[Symbol.asyncIterator]();
  const nextSection = sectionsOf(pieces);
  try {
    const saved = await contentsIn(nextSection());
    await writing(database, async (writer) => {
      const here = await contentsOf(writer);
      checkFit(saved, here);
      if (!replace) await checkEmpty(writer);
      const names = here.tables.map(({ name }) => pg.escapeIdentifier(name));
      // The counts that the triggers keep are in the backup already.
      const triggers = (state: string): string =>
        names.map((name) => `ALTER TABLE ${name} ${state} TRIGGER USER;`).join("");
      await writer.query(`SET LOCAL statement_timeout = 0; TRUNCATE ${names}; ${triggers("DISABLE")}`);
      for (const table of saved.tables) {
        await pipeline(nextSection(END_OF_TABLE), writer.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`)));
      }
      // The checksum comes last.
      while (!(await pieces.next()).done);
      for (const name of Object.keys(here.sequences)) {
        const next = Number(saved.sequences[name]);
        // Unlike `setval`, this is undone with the transaction.
        await writer.query(`ALTER SEQUENCE ${pg.escapeIdentifier(name)} RESTART WITH ${next}`);
      }
      await writer.query(`${triggers("ENABLE")} ANALYZE ${names}`);
    });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith("Z_") ? new Error(`the backup is damaged or cut short: ${message}`) : error;
  } finally {
    text.destroy();
  }
}

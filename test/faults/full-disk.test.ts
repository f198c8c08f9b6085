import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openDatabase } from "../../src/store/index.ts";
import { afterFile } from "../support/cleanup.ts";
import { scratchFolder } from "../support/folders.ts";
import { CURSUS, start } from "../support/processes.ts";
import { cleanTables, DEMO, embeddedUrl, fileOf, hasStopped, ingested, tablesAt } from "./rig.ts";

const SIZE = 120 << 20;
const disk = scratchFolder();
const isMounted = spawnSync("mount", ["-t", "tmpfs", "-o", `size=${SIZE},mode=700`, "tmpfs", disk]).status === 0;
if (isMounted) afterFile(() => spawnSync("umount", ["-l", disk]));

/** Runs a command with `room` bytes left on the small disk or, where we may not mount one, in any file. */
async function runWithRoom(room, args, env) {
  const command = [CURSUS, ...args];
  if (!isMounted) {
    return await start("sh", ["-c", `ulimit -f ${room / 512}; exec "$0" "$@"`, process.execPath, ...command], { env })
      .ended;
  }
  const { bavail, bsize, blocks } = statfsSync(disk);
  expect(blocks * bsize).toBe(SIZE);
  writeFileSync(join(disk, "ballast"), Buffer.alloc(bavail * bsize - room));
  const ending = await start(process.execPath, command, { env }).ended;
  rmSync(join(disk, "ballast"));
  return ending;
}

const dataDir = join(disk, "base");
const env = { CURSUS_DATA_DIR: dataDir };
const file = fileOf(DEMO);
const refusal = {
  status: 1,
  stdout: "",
  stderr: expect.stringMatching(/^error: .*(disk is full|no space left|file too large).*\n$/i),
};

test(`a full disk (${isMounted ? "a small tmpfs" : "a limit on file sizes"}) is named, and costs nothing that was stored`, async () => {
  expect(await runWithRoom(1 << 20, ["ingest", file], env)).toEqual(refusal);
  await ingested(fileOf(DEMO.slice(0, 20)), env);
  const { status, stderr } = await runWithRoom(isMounted ? 200 << 10 : 1 << 20, ["ingest", file], env);
  // Under the limit it is the write-ahead log that fails first, and Postgres then stops on the spot.
  const told = isMounted ? stderr : `${stderr}${readFileSync(join(dataDir, "postgres.log"))}`;
  expect(told).toMatch(isMounted ? /^error: .*disk is full/ : /^error: [^\n]*database.*File too large/s);
  expect(status).toBe(1);
  await hasStopped(dataDir);
  expect(await runWithRoom(0, ["ingest", file], env)).toMatchObject(isMounted ? refusal : { status: 1 });

  expect(await ingested(file, env)).toContain(`${DEMO.length - 20} added, 0 replaced, 20 unchanged`);
  await hasStopped(dataDir);
  const database = await openDatabase({ dataDir });
  afterFile(database.close);
  const url = await embeddedUrl(dataDir);
  expect(await tablesAt(url)).toEqual(await cleanTables(file));

  const backup = join(disk, "backup.gz");
  writeFileSync(backup, "the one before");
  expect(await runWithRoom(4096, ["backup", backup], { DATABASE_URL: url })).toEqual(refusal);
  expect([readdirSync(disk).sort(), readFileSync(backup, "utf8")]).toEqual([["backup.gz", "base"], "the one before"]);
}, 300_000);

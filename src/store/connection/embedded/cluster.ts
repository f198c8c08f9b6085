import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chownSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { accountFor, reachesByHandle } from "./account.ts";
import { postgresMajor } from "./binaries.ts";
import { commandOf } from "./processes.ts";
import { launch } from "./program.ts";
import { publish } from "./publish.ts";

const USER = "cursus";
export const ANOTHER_FOLDER = "choose another folder with CURSUS_DATA_DIR";

/** Makes the folder `home`, with Postgres's `data` and a `password`. It appears whole or not at all. */
export async function createCluster(home: string): Promise<void> {
  const account = accountFor(home);
  mkdirSync(dirname(home), {
    recursive: true,
    mode: reachesByHandle(account) || account.uid === undefined ? 0o700 : 0o711,
  });
  removeAbandonedDrafts(home);
  const draft = mkdtempSync(`${home}.draft-${process.pid}-`);
  try {
    const password = join(draft, "password");
    writeFileSync(password, randomBytes(24).toString("hex"), { mode: 0o600 });
    if (account.uid !== undefined) for (const path of [password, draft]) chownSync(path, account.uid, account.gid);
    const failure = await launch("initdb", {
      home: draft,
      account,
      args: (folder) => [
        `--pgdata=${join(folder, "data")}`,
        `--pwfile=${join(folder, "password")}`,
        `--username=${USER}`,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
      ],
    }).failure;
    if (failure !== null) throw new Error(failure);
    publish(draft, home);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Makes sure that our server can run on a folder that was made before, perhaps elsewhere. */
export function adoptCluster(home: string): void {
  if (!["password", "data/PG_VERSION"].every((file) => statSync(join(home, file), { throwIfNoEntry: false }))) {
    throw new Error(`${home} is not a base that Cursus made; ${ANOTHER_FOLDER}`);
  }
  const [made, here] = [readFileSync(join(home, "data", "PG_VERSION"), "utf8").trim(), postgresMajor()];
  if (made !== here) {
    throw new Error(
      `its data is of PostgreSQL ${made}, and this Cursus has PostgreSQL ${here}; ` +
        "run `cursus backup` with the version that made it, and `cursus restore` with this one into another folder",
    );
  }
  const { uid, gid } = accountFor(home);
  if (uid === undefined || statSync(home).uid !== 0) return;
  // Root's copy of a base belongs to root. The folder itself goes last, so that a cut leaves the work to do again.
  execFileSync("chown", ["-RhP", `${uid}:${gid}`, ...readdirSync(home).map((name) => join(home, name))]);
  chownSync(home, uid, gid);
}

export function urlOf(home: string, port: number): string {
  return `postgresql://${USER}:${readFileSync(join(home, "password"), "utf8").trim()}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

function removeAbandonedDrafts(home: string): void {
  const prefix = `${basename(home)}.draft-`;
  for (const name of readdirSync(dirname(home))) {
    if (!name.startsWith(prefix) || commandOf(Number.parseInt(name.slice(prefix.length), 10)) !== null) continue;
    try {
      rmSync(join(dirname(home), name), { recursive: true, force: true });
    } catch {
      // The killed process's initdb is still writing there. The draft is in nobody's way.
    }
  }
}

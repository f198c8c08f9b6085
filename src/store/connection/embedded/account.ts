import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";

/** Options for `spawn`: empty unless we are root, under which Postgres refuses to run. */
export type Account = { uid: number; gid: number } | { uid?: undefined; gid?: undefined };

/** Who runs the server of the folder `home`: we do, or for root the folder's owner, at first `nobody`. */
export function accountFor(home: string): Account {
  if (process.getuid?.() !== 0) return {};
  const folder = statSync(home, { throwIfNoEntry: false });
  if (folder && folder.uid !== 0) return { uid: folder.uid, gid: folder.gid };
  const idOfNobody = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" })) | 0;
  return { uid: idOfNobody("-u"), gid: idOfNobody("-g") };
}

/** Root's folders may be closed to the account. On Linux it inherits its own folder already open, and they stay closed. */
export function reachesByHandle(account: Account): boolean {
  return account.uid !== undefined && process.platform === "linux";
}

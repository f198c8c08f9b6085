/** A program, one for each user of the server. Its input ends when that user dies, and it then leaves in its place. */
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

const TRIES = 10;
const PAUSE_MS = 300;

const home = process.argv[2];
await once(process.stdin.resume(), "close");

const { giveUpLease, takeLease } = await import("./lease.ts");
const { findPostmaster } = await import("./postmaster.ts");

// One try is too few: the server may only just have been launched, or not yet have noticed the death.
for (let tries = 0; tries < TRIES; await sleep(PAUSE_MS)) {
  const postmaster = findPostmaster(home);
  if (postmaster && !postmaster.ready) continue;
  tries++;
  if (
    postmaster &&
    (await takeLease(home, postmaster)
      .then(giveUpLease)
      .catch(() => false))
  )
    break;
}

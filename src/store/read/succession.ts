import { samePost, seatOf } from "../../identity/index.ts";
import type { Occupation } from "../../occupation/index.ts";
import type { Database } from "../connection/index.ts";
import { rowsFor } from "./align.ts";
import { occupationOf, oldestFirst, type TenureRow } from "./tenures.ts";

type Running = TenureRow & { runsFrom: Date; runsUntil: Date };

const DAY = 86_400_000;

function runs(tenure: TenureRow): tenure is Running {
  return tenure.runsFrom !== null && tenure.runsUntil !== null;
}

/** The dated tenures of each one-holder post, oldest first; none for any other occupation. */
export async function successionsOf({ prisma }: Database, posts: readonly Occupation[]): Promise<TenureRow[][]> {
  const seats = posts.map(seatOf);
  const rows = await prisma.tenure.findMany({
    where: { seat: { in: [...new Set(seats.filter((seat) => seat !== null))] }, runsFrom: { not: null } },
  });
  return rowsFor(seats, rows.sort(oldestFirst), (row) => row.seat).map((tenures, at) =>
    tenures.filter((tenure) => samePost(posts[at], occupationOf(tenure))),
  );
}

/** Dates stated by the year make neighbours overlap. A tenure that lies wholly within another is no neighbour of it. */
function precedes(earlier: TenureRow, later: TenureRow): boolean {
  if (!runs(earlier) || !runs(later) || earlier.personId === later.personId) return false;
  return earlier.endReason !== null && earlier.runsFrom < later.runsFrom && earlier.runsUntil < later.runsUntil;
}

export function successorIn(succession: TenureRow[], tenure: TenureRow): TenureRow | null {
  return succession.find((other) => precedes(tenure, other)) ?? null;
}

export function predecessorIn(succession: TenureRow[], tenure: TenureRow): TenureRow | null {
  const earlier = succession.filter((other) => precedes(other, tenure));
  return earlier.sort((a, b) => Number(b.runsUntil) - Number(a.runsUntil) || b.proofs - a.proofs)[0] ?? null;
}

/** A tenure that nothing ends is known to run only as far as it was seen. */
function knownEnd({ runsFrom, runsUntil, endReason, lastHeld }: Running): number {
  return endReason ? Number(runsUntil) : Math.max(Number(runsFrom), Number(lastHeld ?? 0)) + DAY;
}

/** The other tenures of a career that are known to overlap this one. */
export function concurrentWith(career: TenureRow[], tenure: TenureRow): TenureRow[] {
  if (!runs(tenure)) return [];
  return career
    .filter(runs)
    .filter((other) => other.id !== tenure.id)
    .filter((other) => Number(other.runsFrom) < knownEnd(tenure) && Number(tenure.runsFrom) < knownEnd(other));
}

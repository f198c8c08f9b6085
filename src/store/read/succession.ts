import { samePost, seatOf } from "../../identity/index.ts";
import { essentialFeatures, type Occupation } from "../../occupation/index.ts";
import type { Database } from "../connection/index.ts";
import { rowsFor } from "./align.ts";
import { TENURE, type TenureRow } from "./rows.ts";
import { anyOf, selectPrepared, sql } from "./sql.ts";
import { occupationOf, oldestFirst } from "./tenures.ts";

type Running = TenureRow & { runsFrom: Date; runsUntil: Date };

const DAY = 86_400_000;
const CLEAR_LEAD = 3;

function runs(tenure: TenureRow): tenure is Running {
  return tenure.runsFrom !== null && tenure.runsUntil !== null;
}

/** The dated tenures of each one-holder post, oldest first, less the strays; none for any other occupation. */
export async function successionsOf(database: Database, posts: readonly Occupation[]): Promise<TenureRow[][]> {
  return (await tenuresInSeats(database, posts)).map((tenures, at) =>
    withoutStrays(tenures.filter((tenure) => samePost(posts[at], occupationOf(tenure)))),
  );
}

/** Portfolios are regrouped between holders, so a neighbour need have only one of the tenure's. */
export async function neighboursOf(
  database: Database,
  tenures: readonly TenureRow[],
): Promise<{ predecessor: TenureRow | null; successor: TenureRow | null }[]> {
  const posts = tenures.map(occupationOf);
  return (await tenuresInSeats(database, posts)).map((seat, at) => {
    const [tenure, post] = [tenures[at], posts[at]];
    const portfolios = essentialFeatures(post).filter((feature) => feature.startsWith("field:"));
    const line = withoutStrays(
      seat.filter(
        (other) => samePost(post, occupationOf(other)) || portfolios.some((field) => other.features.includes(field)),
      ),
    );
    if (!line.some(({ id }) => id === tenure.id)) return { predecessor: null, successor: null };
    const earlier = line
      .filter((other) => precedes(other, tenure))
      .sort((a, b) => Number(b.runsUntil) - Number(a.runsUntil) || b.proofs - a.proofs);
    return { predecessor: earlier[0] ?? null, successor: line.find((other) => precedes(tenure, other)) ?? null };
  });
}

async function tenuresInSeats(database: Database, posts: readonly Occupation[]): Promise<Running[][]> {
  const seats = posts.map(seatOf);
  const wanted = [...new Set(seats.flatMap((seat) => seat ?? []))];
  const rows = await selectPrepared<TenureRow>(
    database,
    sql`SELECT ${TENURE} FROM tenure t WHERE seat = ${anyOf(wanted, "text")}`,
  );
  return rowsFor(seats, rows.filter(runs).sort(oldestFirst), (row) => row.seat);
}

/** A stray is merely seen in a post, between sightings of a far better attested holder: most likely a misreading. */
function withoutStrays(tenures: Running[]): Running[] {
  const outweighs = (holder: Running, tenure: Running): boolean =>
    holder.personId !== tenure.personId &&
    holder.proofs >= CLEAR_LEAD * Math.max(1, tenure.proofs) &&
    holder.runsFrom <= tenure.runsFrom &&
    tenure.runsFrom <= (holder.lastHeld ?? holder.runsFrom);
  return tenures.filter(
    (tenure) =>
      tenure.acting || tenure.startReason !== "FIRST_SEEN" || !tenures.some((holder) => outweighs(holder, tenure)),
  );
}

/** Dates stated by the year make neighbours overlap. A tenure that lies wholly within another is no neighbour of it. */
function precedes(earlier: TenureRow, later: TenureRow): boolean {
  if (!runs(earlier) || !runs(later) || earlier.personId === later.personId) return false;
  return earlier.endReason !== null && earlier.runsFrom < later.runsFrom && earlier.runsUntil < later.runsUntil;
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

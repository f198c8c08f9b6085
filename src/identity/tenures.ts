import type { Occupation, Status } from "../occupation/index.ts";
import type { StatedDate } from "../text/index.ts";
import { type DayNumber, earliest, YEAR, yearsAfter } from "./days.ts";
import type { Holding } from "./holdings.ts";
import { postOf } from "./posts.ts";
import { contest, isGuessed, isStray, isUnconfirmed, lastDayOf, splitByRivals, successorSeen } from "./rivals.ts";
import { type End, seenIn, type Term, termProofs } from "./terms.ts";
import type { CountrySource } from "./uses.ts";

/** A person in an occupation. prisma/schema.prisma describes the fields. */
export interface Tenure {
  value: Occupation;
  countryFrom: CountrySource | null;
  inherited: boolean;
  acting: boolean;
  seat: string | null;
  status: Status;
  firstSeen: DayNumber | null;
  lastSeen: DayNumber | null;
  lastHeld: DayNumber | null;
  statedStart: StatedDate | null;
  statedEnd: StatedDate | null;
  runsFrom: DayNumber | null;
  runsUntil: DayNumber | null;
  startReason: NonNullable<Term["start"]>["reason"] | null;
  endReason: End["reason"] | "SUCCEEDED" | null;
  proofs: number;
}

/** With no word of its end, a tenure is taken to run for this many years after it was last held. */
const LAPSE = 10;

type Interval = Pick<Tenure, "runsFrom" | "runsUntil" | "endReason">;

function intervalOf({ start, runs, end }: Term, successor: DayNumber): Interval {
  const last = lastDayOf(runs);
  const runsFrom = Math.min(runs[0].from, start?.date ? earliest(start.date) : Infinity);
  if (end?.date) {
    // A successor narrows a vague end ("until 2009"), and overrules none.
    const until = successor >= earliest(end.date) ? Math.min(end.bound, successor) : end.bound;
    return { runsFrom, runsUntil: Math.max(until, last + 1), endReason: "STATED" };
  }
  const bound = end?.bound ?? Infinity;
  const lapse = yearsAfter(last, LAPSE);
  if (lapse < Math.min(bound, successor)) return { runsFrom, runsUntil: lapse, endReason: null };
  const runsUntil = Math.max(Math.min(bound, successor), last + 1);
  return { runsFrom, runsUntil, endReason: successor < bound ? "SUCCEEDED" : (end?.reason ?? null) };
}

/** Someone seen in the post before its stated end is no successor. */
function isSucceeded({ end }: Term, successor: DayNumber): boolean {
  return successor < Infinity && (!end?.date || successor >= earliest(end.date));
}

/** The tenures of a holding, in order. `seated` are the holdings of other people that have the same seat. */
export function tenuresOf(holding: Holding, seated: Holding[]): Tenure[] {
  const { value, countryFrom, inherited, seat } = holding;
  const { terms, rivals } = contest(holding, seated);
  const tenures = terms.flatMap((whole) => {
    const proofs = termProofs(whole);
    const stray = whole.runs.length > 0 && isStray(whole, proofs, isGuessed(holding), rivals);
    // A company may have two presidents, for all that the tables say; a state does not.
    if (stray && postOf(value).national) return [];
    const runs = whole.runs.length > 0 && !stray && !isUnconfirmed(whole, proofs, rivals);
    return (runs ? splitByRivals(whole, proofs, rivals) : [whole]).map((term): Tenure => {
      const seen = seenIn(term);
      const successor = runs ? successorSeen(rivals, lastDayOf(term.runs), proofs) : Infinity;
      const { runsFrom, runsUntil, endReason }: Interval = runs
        ? intervalOf(term, successor)
        : { runsFrom: null, runsUntil: null, endReason: term.end?.reason ?? null };
      return {
        value,
        countryFrom,
        inherited,
        acting: 2 * seen.actingProofs > seen.proofs,
        seat,
        status: isSucceeded(term, successor) ? "FORMER" : term.status,
        firstSeen: seen.firstSeen,
        lastSeen: seen.lastSeen,
        lastHeld: seen.lastHeld,
        proofs: seen.proofs,
        statedStart: term.start?.date ?? null,
        statedEnd: term.end?.date ?? null,
        startReason: term.start?.reason ?? null,
        runsFrom,
        runsUntil,
        endReason,
      };
    });
  });
  for (const [index, tenure] of tenures.entries()) {
    const next = tenures[index + 1];
    if (!next) break;
    tenure.status = "FORMER";
    if (tenure.runsUntil !== null && next.runsFrom !== null)
      tenure.runsUntil = Math.min(tenure.runsUntil, next.runsFrom);
  }
  return tenures;
}

/** Years after its last sighting for which a tenure with no told end still explains a mention that does not name it. */
const FRESH = 4;

/** Whether the tenure runs on that day, surely enough to infer that a mention speaks of it. */
export function explains(tenure: Tenure, day: DayNumber): boolean {
  const { runsFrom, runsUntil, lastHeld, endReason } = tenure;
  if (runsFrom === null || runsUntil === null || day < runsFrom || day >= runsUntil) return false;
  return endReason === "STATED" || day <= (lastHeld ?? runsFrom) + FRESH * YEAR;
}

import {
  best,
  groupBy,
  type Holding,
  holdingKey,
  type KnownTenure,
  sameData,
  samePost,
  type Tenure,
  tenuresOf,
} from "../../identity/index.ts";
import { isA, type Occupation } from "../../occupation/index.ts";
import { json, type Row } from "./cells.ts";
import { loadHoldings, type PersonHolding } from "./holdings.ts";
import { dateOf } from "./people.ts";
import { copyRows, nextIds, queryEach, updateRows, type Writer } from "./sql.ts";

const day = (column: string, field: string): string => `${column} - DATE '1970-01-01' AS "${field}"`;

/** The columns that read a row as a `KnownTenure`. */
export const TENURE = `id, person_id AS person, json_build_object('features', features, 'spellings', spellings) AS value,
  country_from AS "countryFrom", inherited, acting, seat, status, proofs,
  ${day("first_seen", "firstSeen")}, ${day("last_seen", "lastSeen")}, ${day("last_held", "lastHeld")},
  ${day("runs_from", "runsFrom")}, ${day("runs_until", "runsUntil")},
  stated_start AS "statedStart", stated_end AS "statedEnd", start_reason AS "startReason", end_reason AS "endReason"`;

function rowOf(tenure: KnownTenure): Row {
  return {
    id: tenure.id,
    person_id: tenure.person,
    features: tenure.value.features,
    spellings: json(tenure.value.spellings),
    country_from: tenure.countryFrom,
    inherited: tenure.inherited,
    acting: tenure.acting,
    seat: tenure.seat,
    status: tenure.status,
    first_seen: dateOf(tenure.firstSeen),
    last_seen: dateOf(tenure.lastSeen),
    last_held: dateOf(tenure.lastHeld),
    stated_start: tenure.statedStart,
    stated_end: tenure.statedEnd,
    runs_from: dateOf(tenure.runsFrom),
    runs_until: dateOf(tenure.runsUntil),
    start_reason: tenure.startReason,
    end_reason: tenure.endReason,
    proofs: tenure.proofs,
  };
}

/** The holdings whose tenures a change to these can alter, each with the other people's that have its seat. */
async function affectedBy(
  writer: Writer,
  outdated: PersonHolding[],
  revised: PersonHolding[],
): Promise<(PersonHolding & { seated: Holding[] })[]> {
  const changes = groupBy([...outdated, ...revised], ({ holding }) => holding.seat);
  changes.delete(null);
  const seats = groupBy(await loadHoldings(writer, "seat", changes.keys()), ({ holding }) => holding.seat);
  const unseated = revised.filter(({ holding }) => holding.seat === null).map((one) => ({ ...one, seated: [] }));
  const seated = [...seats].flatMap(([seat, holders]) =>
    holders
      .filter(({ holding }) => changes.get(seat)?.some((changed) => samePost(changed.holding.value, holding.value)))
      .map(({ person, suppressed, holding }) => {
        const others = holders.filter((other) => other.person !== person);
        return { person, suppressed, holding, seated: others.map((other) => other.holding) };
      }),
  );
  return [...unseated, ...seated];
}

type Unnumbered = Tenure & { person: number; id?: number };

/** A tenure keeps the id of the stored one of its post that is nearest in time, or else of a wording of that post. */
function keepIds(tenures: Unnumbered[], stored: KnownTenure[]): void {
  if (stored.length === 0) return;
  const free = new Set(stored);
  const same = (a: Occupation, b: Occupation): boolean => holdingKey(a) === holdingKey(b);
  const reworded = (a: Occupation, b: Occupation): boolean => isA(a, b) || isA(b, a);
  for (const fits of [same, reworded]) {
    for (const old of free) {
      const heirs = tenures.filter(({ id, value }) => id === undefined && fits(value, old.value));
      const heir = best(heirs, ({ firstSeen }) => -Math.abs((firstSeen ?? 0) - (old.firstSeen ?? 0)));
      if (!heir) continue;
      heir.id = old.id;
      free.delete(old);
    }
  }
}

/**
 * Cuts into tenures the holdings that have changed and their rivals, and stores the differences.
 * Returns all the tenures of the `people` and of those rivals, and both states of each tenure that has changed.
 */
export async function reviseTenures(
  writer: Writer,
  people: Set<number>,
  { outdated, revised }: { outdated: PersonHolding[]; revised: PersonHolding[] },
): Promise<{ tenures: KnownTenure[]; changes: KnownTenure[] }> {
  const affected = await affectedBy(writer, outdated, revised);
  const postOf = (person: number, value: Occupation): string => `${person} ${holdingKey(value)}`;
  const recut = new Set([...outdated, ...affected].map(({ person, holding }) => postOf(person, holding.value)));
  const concerned = new Set([...people, ...affected.map(({ person }) => person)]);
  const stored = await queryEach<KnownTenure>(
    writer,
    `SELECT ${TENURE} FROM tenure WHERE person_id = ANY($1) ORDER BY id`,
    concerned,
  );
  const replaced = new Map(
    stored.filter(({ person, value }) => recut.has(postOf(person, value))).map((old) => [old.id, old]),
  );

  const cut = affected.flatMap(({ person, suppressed, holding, seated }): Unnumbered[] =>
    suppressed ? [] : tenuresOf(holding, seated).map((tenure) => Object.assign(tenure, { person })),
  );
  const replacedOf = groupBy(replaced.values(), ({ person }) => person);
  for (const [person, own] of groupBy(cut, ({ person }) => person)) keepIds(own, replacedOf.get(person) ?? []);
  const unnumbered = cut.filter(({ id }) => id === undefined);
  for (const [index, id] of (await nextIds(writer, "tenure", unnumbered.length)).entries()) unnumbered[index].id = id;

  const current = cut as KnownTenure[];
  const keptIds = new Set(current.map(({ id }) => id));
  const ended = [...replaced.values()].filter(({ id }) => !keptIds.has(id));
  const altered = current.filter((tenure) => replaced.has(tenure.id) && !sameData(tenure, replaced.get(tenure.id)));
  const added = unnumbered as KnownTenure[];
  await queryEach(
    writer,
    "DELETE FROM tenure WHERE id = ANY($1)",
    ended.map(({ id }) => id),
  );
  await updateRows(writer, "tenure", ["id"], altered.map(rowOf));
  await copyRows(writer, "tenure", added.map(rowOf));
  return {
    tenures: [...stored.filter(({ id }) => !replaced.has(id)), ...current],
    changes: [...ended, ...added, ...altered.flatMap((tenure) => [tenure, replaced.get(tenure.id) as KnownTenure])],
  };
}

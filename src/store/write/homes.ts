import {
  filingKey,
  groupBy,
  homesAmong,
  isCrowded,
  marksOf,
  nameOf,
  type Presence,
  presenceOf,
  type Register,
  SHORT,
} from "../../identity/index.ts";
import { isLive, loadProfiles, type Profiles, touch, UNDATED, type WorkingProfile } from "./profiles.ts";
import type { Registers } from "./registers.ts";
import type { Writer } from "./sql.ts";

/** A surname in one year. */
interface Vintage {
  block: string;
  surname: string;
  year: number;
}

interface Short extends Vintage {
  key: string;
  home: string;
  marks: string[];
}

function vintageOf(profile: WorkingProfile): Vintage {
  return { block: profile.block, surname: nameOf(profile).last, year: profile.description.year ?? UNDATED };
}

const vintageKey = ({ surname, year }: Vintage): string => `${surname} ${year}`;

async function select<Row extends Vintage>(
  writer: Writer,
  vintages: Vintage[],
  columns: string,
  rest: string,
): Promise<Row[]> {
  if (vintages.length === 0) return [];
  const { rows } = await writer.query(
    `SELECT block, surname, year, ${columns}, to_json(marks) AS marks
     FROM json_to_recordset($1) asked (block text, surname text, year int) JOIN profile USING (block, surname, year) ${rest}`,
    [JSON.stringify(vintages.map(({ block, surname, year }) => ({ block, surname, year })))],
  );
  return rows;
}

/**
 * Files anew the short names of the surnames and years of the `due` profiles.
 * Every full name that has a loaded profile is loaded whole, and so is a surname that is no longer crowded.
 */
export async function refileShortNames(
  writer: Writer,
  profiles: Profiles,
  registers: Registers,
  due: WorkingProfile[],
): Promise<void> {
  const crowded = (profile: WorkingProfile): boolean =>
    isCrowded(registers.get(profile.block) as Register, nameOf(profile).last);
  const homes = new Map(
    due.filter((one) => nameOf(one).first === SHORT && !crowded(one)).map(({ key }) => [key, SHORT]),
  );
  const vintages = new Map(
    due
      .filter(crowded)
      .map(vintageOf)
      .map((vintage) => [vintageKey(vintage), vintage]),
  );
  const loaded = [...profiles.values()].filter(
    (one) => one.description.name && vintages.has(vintageKey(vintageOf(one))),
  );

  const stored = await select<Short>(writer, [...vintages.values()], "key, first_name AS home", "WHERE short");
  const working = loaded
    .filter((profile) => nameOf(profile).first === SHORT && isLive(profile))
    .map((profile) => ({ ...vintageOf(profile), key: profile.key, home: profile.filedUnder, marks: marksOf(profile) }));
  const shorts = groupBy([...stored.filter(({ key }) => !profiles.has(key)), ...working], vintageKey);

  const others = await select<Vintage & Presence>(
    writer,
    [...shorts.values()].map(([short]) => short),
    "first_name AS first, sum(proofs)::int AS proofs",
    "WHERE NOT short GROUP BY block, surname, year, first_name, profile.marks",
  );
  const full = loaded.filter((profile) => nameOf(profile).first !== SHORT);
  const known = new Set(full.map((profile) => filingKey({ surname: nameOf(profile).last, first: profile.filedUnder })));
  const presences = groupBy(
    [
      ...others.filter((presence) => !known.has(filingKey(presence))),
      ...full.filter(isLive).map((profile) => ({ ...vintageOf(profile), ...presenceOf(profile) })),
    ],
    vintageKey,
  );
  for (const [vintage, own] of shorts) {
    const homeOf = homesAmong(presences.get(vintage) ?? []);
    for (const { key, home, marks } of own) if (homeOf(marks) !== home) homes.set(key, homeOf(marks));
  }

  await loadProfiles(
    writer,
    profiles,
    "key",
    [...homes.keys()].filter((key) => !profiles.has(key)),
  );
  for (const [key, home] of homes) {
    const profile = profiles.get(key) as WorkingProfile;
    if (profile.filedUnder === home) continue;
    profile.filedUnder = home;
    touch(profile);
  }
}

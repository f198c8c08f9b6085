import { blockKey, nameFits, surnameKey } from "../../identity/index.ts";
import { editDistance } from "../../lexicon/index.ts";
import { fold } from "../../text/index.ts";
import type { Database } from "../connection/index.ts";
import type { PersonName as NameRow } from "../generated/client.ts";
import type { NameReading } from "./asked-names.ts";
import { BEST_ATTESTED_PERSON, type PersonRow } from "./people.ts";

/** A name of the base that a reading fits, and how far from it that is: 0 as written. */
interface Fit {
  reading: NameReading;
  personId: number;
  distance: number;
}

export interface Bearers {
  /** Best attested first. */
  people: PersonRow[];
  /** Nobody bears the name as it was typed: `people` bear a variant of it or a near spelling. */
  corrected: boolean;
}

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const NO_FIT = Number.POSITIVE_INFINITY;

/** The people who bear a name as it is written or, failing any, by a nickname or transliteration. */
export async function bearersOf(database: Database, readings: NameReading[]): Promise<Bearers | null> {
  const known = await database.prisma.personName.findMany({
    where: {
      OR: [
        { block: { in: readings.map(({ name }) => blockKey(name)) } },
        { folded: { in: readings.map(({ name }) => fold(name.text)) } },
      ],
    },
  });
  return await nearest(database, fitsOf(readings, known, distanceAsWritten));
}

/** The people whose names are the fewest edits away. */
export async function bearersOfNearSpelling(database: Database, all: NameReading[]): Promise<Bearers | null> {
  const readings = all.filter(({ cut }) => cut !== "REVERSED");
  const surnames = new Set(readings.map(({ name }) => surnameKey(name)));
  const keys = await Promise.all([...surnames].map((surname) => surnamesNear(database, surname)));
  const known = await database.prisma.personName.findMany({ where: { person: { surnameKey: { in: keys.flat() } } } });
  const found = await nearest(database, fitsOf(readings, known, distanceMisspelt));
  return found && { ...found, corrected: true };
}

function fitsOf(
  readings: NameReading[],
  known: NameRow[],
  measure: (asked: NameReading, row: NameRow) => number,
): Fit[] {
  return readings
    .flatMap((reading) => known.map((row) => ({ reading, personId: row.personId, distance: measure(reading, row) })))
    .filter(({ distance }) => distance < NO_FIT);
}

async function nearest({ prisma }: Database, fits: Fit[]): Promise<Bearers | null> {
  if (fits.length === 0) return null;
  const candidates = await prisma.person.findMany({
    where: { id: { in: [...new Set(fits.map(({ personId }) => personId))] } },
    orderBy: BEST_ATTESTED_PERSON,
  });
  const genders = new Map(candidates.map(({ id, gender }) => [id, gender]));
  // "Mme Lang" is no man. Whoever bears a whole name is meant, though: the base may have their gender wrong.
  const agreeing = fits.filter(
    ({ reading: { name, gender }, personId }) =>
      name.given.length > 0 || !gender || (genders.get(personId) ?? gender) === gender,
  );
  const least = agreeing.reduce((low, { distance }) => Math.min(low, distance), NO_FIT);
  const ids = new Set(agreeing.filter(({ distance }) => distance === least).map(({ personId }) => personId));
  const people = candidates.filter(({ id }) => ids.has(id));
  return people.length > 0 ? { people, corrected: least > 0 } : null;
}

function distanceAsWritten({ name, cut }: NameReading, known: NameRow): number {
  if (known.folded === fold(name.text)) return 0;
  const fit = nameFits(name, known);
  if (fit === "VARIANT") return cut === "REVERSED" ? NO_FIT : 2 + editDistance(surnameKey(name), surnameKey(known));
  if (!fit) return NO_FIT;
  // The end of "Robert James Baker" gives way to a real James Baker.
  return cut === "PARSED" || (cut === "COMPOUND" && surnameKey(name) === surnameKey(known)) ? 0 : 1;
}

function distanceMisspelt({ name }: NameReading, known: NameRow): number {
  const inSurname = editsBetween(surnameKey(name), surnameKey(known));
  const fit = inSurname < NO_FIT ? nameFits({ ...name, surname: known.surname }, known) : null;
  if (fit) return inSurname + (fit === "EXACT" ? 0 : 1);
  return inSurname + Math.max(1, editsBetween(fold(name.given[0] ?? ""), fold(known.given[0] ?? "")));
}

/** Two edits turn one short name into any other. */
function editsBetween(a: string, b: string): number {
  const length = Math.max(a.length, b.length);
  const limit = length < 4 ? 0 : length < 7 ? 1 : 2;
  const edits = editDistance(a, b, limit);
  return edits <= limit ? edits : NO_FIT;
}

/** Through the index, which leaves out the surnames that have another initial and a second mistake. */
async function surnamesNear({ prisma }: Database, surname: string): Promise<string[]> {
  if (surname === "") return [];
  const rest = surname.slice(1);
  const otherInitial = [
    rest,
    rest.slice(0, 1) + surname[0] + rest.slice(1),
    ...LETTERS.flatMap((letter) => [letter + rest, letter + surname]),
  ];
  const rows = await prisma.$queryRaw<{ key: string }[]>`
    SELECT surname_key AS key FROM person
    WHERE surname_key BETWEEN ${surname[0]} AND ${`${surname[0]}zzz`}
      AND abs(length(surname_key) - ${surname.length}::int) <= 2
    UNION SELECT surname_key FROM person WHERE surname_key = ANY(${otherInitial}::text[])`;
  return rows.map(({ key }) => key).filter((key) => editsBetween(surname, key) < NO_FIT);
}

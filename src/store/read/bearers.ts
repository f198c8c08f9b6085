import type { PersonName } from "../../extract/index.ts";
import { blockKey, exactKey, nameFits, surnameKey } from "../../identity/index.ts";
import { editDistance } from "../../lexicon/index.ts";
import { fold } from "../../text/index.ts";
import type { Database } from "../connection/index.ts";
import type { NameReading } from "./asked-names.ts";
import { BEST_ATTESTED_PERSON } from "./people.ts";
import { PERSON, type PersonRow } from "./rows.ts";
import { anyOf, limitTo, lookUp, type Sql, select, selectPrepared, sql } from "./sql.ts";

/** A name of the base, with its bearer. */
type NameRow = PersonName & PersonRow & { folded: string };

export interface Bearers {
  /** Best attested first. */
  people: PersonRow[];
  /** Nobody bears the name as it was typed: `people` bear a variant of it or a near spelling. */
  corrected: boolean;
}

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const NAMES_A_PERSON = 2;
const NO_FIT = Number.POSITIVE_INFINITY;

/** The people who bear a name as it is written or, failing any, by a nickname or transliteration. */
export async function bearersOf(database: Database, readings: NameReading[]): Promise<Bearers | null> {
  return (await bearersAsWritten(database, readings)) ?? (await bearersOfVariants(database, readings));
}

/** It reads only the names that can be the very one. The `enough` best attested will do. */
export async function bearersAsWritten(
  database: Database,
  readings: NameReading[],
  enough?: number,
): Promise<Bearers | null> {
  const folded = anyOf(
    readings.map(({ name }) => fold(name.text)),
    "text",
  );
  // As written, a reversed name fits only by its text, and a compound surname only a surname of several words.
  const keyed = readings.filter(({ cut }) => cut !== "REVERSED");
  const keys = keyed.map(({ name }) => exactKey(name));
  const compounds = keyed.map(({ name, cut }) => cut === "COMPOUND" && surnameKey(name).includes(" "));
  const candidates = sql`
    SELECT * FROM person_name WHERE folded = ${folded}
    UNION ALL SELECT n.* FROM (
      SELECT DISTINCT * FROM unnest((SELECT ${keys}::text[]), (SELECT ${compounds}::boolean[])) AS asked(key, is_compound)
    ) asked CROSS JOIN LATERAL (
      SELECT * FROM person_name WHERE exact ~>=~ key AND exact ~<~ (key || '~')
        AND (NOT is_compound OR surname ~ '[^A-Za-z]') OFFSET 0
    ) n`;
  for (const most of enough === undefined ? [null] : [NAMES_A_PERSON * (enough + 1), null]) {
    const known = await bearersAmong(database, candidates, most);
    const found = nearest(readings, known, distanceAsWritten);
    const isWhole = known.length !== most;
    if (found?.corrected === false && (isWhole || found.people.length >= (enough ?? 0))) return found;
    if (isWhole) break;
  }
  return null;
}

/** It reads whole blocks of similar names, which grow with the base. */
export async function bearersOfVariants(database: Database, readings: NameReading[]): Promise<Bearers | null> {
  const blocks = readings.map(({ name }) => blockKey(name));
  const similar = sql`SELECT * FROM person_name WHERE block = ${anyOf(blocks, "text")}`;
  return nearest(readings, await bearersAmong(database, similar), distanceAsWritten);
}

/** The people whose names are the fewest edits away. */
export async function bearersOfNearSpelling(database: Database, all: NameReading[]): Promise<Bearers | null> {
  const readings = all.filter(({ cut }) => cut !== "REVERSED");
  const surnames = new Set(readings.map(({ name }) => surnameKey(name)));
  const keys = await Promise.all([...surnames].map((surname) => surnamesNear(database, surname)));
  const known = await bearersAmong(
    database,
    sql`SELECT n.* FROM person p CROSS JOIN LATERAL (SELECT * FROM person_name WHERE person_id = p.id OFFSET 0) n
        WHERE surname_key = ${anyOf(keys.flat(), "text")}`,
  );
  const found = nearest(readings, known, distanceMisspelt);
  return found && { ...found, corrected: true };
}

/** Those of the best attested people first. */
function bearersAmong(database: Database, names: Sql, most: number | null = null): Promise<NameRow[]> {
  return selectPrepared(
    database,
    sql`SELECT n.text, n.given, n.surname, n.suffix, n.folded, ${PERSON}
        FROM (${names}) n ${lookUp("person", "p", sql`n.person_id`)} ORDER BY ${BEST_ATTESTED_PERSON} ${limitTo(most)}`,
  );
}

/** `measure` says how far a known name is from a reading: 0 as written. */
function nearest(
  readings: NameReading[],
  known: NameRow[],
  measure: (asked: NameReading, row: NameRow) => number,
): Bearers | null {
  // "Mme Lang" is no man. Whoever bears a whole name is meant, though: the base may have their gender wrong.
  const agrees = ({ name, gender }: NameReading, row: NameRow): boolean =>
    name.given.length > 0 || !gender || (row.gender ?? gender) === gender;
  const distances = known.map((row) =>
    Math.min(...readings.map((reading) => (agrees(reading, row) ? measure(reading, row) : NO_FIT))),
  );
  const least = distances.reduce((low, distance) => Math.min(low, distance), NO_FIT);
  if (least === NO_FIT) return null;
  const people = new Map(known.filter((_, at) => distances[at] === least).map((row) => [row.id, row]));
  return { people: [...people.values()], corrected: least > 0 };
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
async function surnamesNear(database: Database, surname: string): Promise<string[]> {
  if (surname === "") return [];
  const rest = surname.slice(1);
  const otherInitial = [
    rest,
    rest.slice(0, 1) + surname[0] + rest.slice(1),
    ...LETTERS.flatMap((letter) => [letter + rest, letter + surname]),
  ];
  const rows = await select<{ key: string }>(
    database,
    sql`
    SELECT surname_key AS key FROM person
    WHERE surname_key BETWEEN ${surname[0]} AND ${`${surname[0]}zzz`}
      AND abs(length(surname_key) - ${surname.length}::int) <= 2
    UNION SELECT surname_key FROM person WHERE surname_key = ANY(${otherInitial}::text[])`,
  );
  return rows.map(({ key }) => key).filter((key) => editsBetween(surname, key) < NO_FIT);
}

import { createHash } from "node:crypto";
import type { Cell, Row, Table } from "./table.ts";

const GENDERS: Record<string, string> = { FEMININE: "female", MASCULINE: "male" };
const STATUSES: Record<string, string> = { CURRENT: "current", FORMER: "ended", FUTURE: "unknown" };
/** FollowTheMoney has other codes for some former countries, and none for others. */
const FORMER_COUNTRIES: Record<string, string[]> = { SU: ["suhh"], YU: ["yucs"], CS: ["cshh"], AN: [], YD: [] };

function entity(id: string, schema: string, properties: Record<string, Cell | undefined>): string {
  const lists = Object.entries(properties).map(([name, value]) => [name, [...new Set([value ?? []].flat())]] as const);
  return `${JSON.stringify({ id, schema, properties: Object.fromEntries(lists.filter(([, list]) => list.length > 0)) })}\n`;
}

function digestOf(...parts: Cell[]): string {
  return createHash("sha1").update(JSON.stringify(parts)).digest("hex");
}

function entitiesOf(row: Row): string[] {
  const person = `cursus-person-${row.person_id}`;
  const position = `cursus-position-${digestOf(row.features)}`;
  const country = row.country as string | null;
  const holder = entity(person, "Person", {
    name: row.person,
    alias: (row.names as string[]).filter((name) => name !== row.person),
    gender: GENDERS[row.gender as string],
    wikidataId: /^Q\d+$/.exec(row.wikidata as string)?.[0],
  });
  const post = entity(position, "Position", {
    name: row.position,
    country: country && (FORMER_COUNTRIES[country] ?? country.toLowerCase()),
  });
  // Only what a text states is a start or an end. The last day on which the holder was seen in the post is its `date`.
  const occupancy = entity(
    `cursus-occupancy-${digestOf(person, position, row.runs_from, row.stated_end)}`,
    "Occupancy",
    {
      holder: person,
      post: position,
      startDate: row.stated_start,
      endDate: row.stated_end,
      date: row.last_seen_as_current,
      status: STATUSES[row.status as string],
    },
  );
  return [row.opens_person ? holder : "", row.opens_position ? post : "", occupancy];
}

/** Tenures as FollowTheMoney entities, one a line: each Person and Position once, before its first Occupancy. */
export async function* write({ batches }: Table): AsyncIterable<string> {
  for await (const rows of batches) yield rows.flatMap(entitiesOf).join("");
}

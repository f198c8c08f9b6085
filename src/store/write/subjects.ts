import type { Mention } from "../../extract/index.ts";
import { compareText, type Profile } from "../../identity/index.ts";
import { queryEach, type Writer } from "./sql.ts";

// What a decision is about, as the base has it when the editor decides.

export interface StoredPerson {
  id: number;
  name: string;
  profiles: Profile[];
}

/** The person with that id, or the one whom it was merged into. */
export async function findPerson(writer: Writer, id: number): Promise<StoredPerson | undefined> {
  const { rows } = await writer.query<Omit<StoredPerson, "profiles">>(
    "SELECT id, name FROM person WHERE id = coalesce((SELECT person_id FROM former_person_id WHERE id = $1::bigint), $1)",
    [id],
  );
  const sql = `SELECT key, block, first_name AS "filedUnder", description, tally FROM profile WHERE person_id = ANY($1)`;
  const profiles = await queryEach<Profile>(
    writer,
    sql,
    rows.map((row) => row.id),
  );
  return rows[0] && { ...rows[0], profiles: profiles.sort((a, b) => compareText(a.key, b.key)) };
}

export interface StoredMention extends Pick<Mention, "part" | "start" | "end" | "occupations"> {
  id: number;
  article: number;
  person: number | null;
  profile: string | null;
}

export function findMentions(writer: Writer, ids: number[]): Promise<StoredMention[]> {
  return queryEach(
    writer,
    `SELECT id::float8, article_id AS article, person_id AS person, profile, part, start_at AS start, end_at AS end, occupations
     FROM mention WHERE id = ANY($1::bigint[]) ORDER BY id`,
    ids,
  );
}

/** Whether a mention of the person, other than those given, names an occupation with these features or a narrower one. */
export async function isClaimedElsewhere(
  writer: Writer,
  person: number,
  features: string[],
  except: number[],
): Promise<boolean> {
  const { rowCount } = await writer.query(
    "SELECT FROM mention WHERE person_id = $1 AND occupations::jsonb @> $2 AND id <> ALL($3::bigint[]) LIMIT 1",
    [person, JSON.stringify([{ value: { features } }]), except],
  );
  return rowCount === 1;
}

/** The person who has the mentions that a decision set apart. */
export async function personSetApart(writer: Writer, block: string, decision: number): Promise<number | null> {
  const sql = "SELECT person_id FROM profile WHERE block = $1 AND (description ->> 'decision')::int = $2 LIMIT 1";
  return (await writer.query(sql, [block, decision])).rows[0]?.person_id ?? null;
}

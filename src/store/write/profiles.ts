import { isDeepStrictEqual } from "node:util";
import { addToTally, type DayNumber, type Match, type Period, type Profile, surnameOf } from "../../identity/index.ts";
import type { Occupation } from "../../occupation/index.ts";
import { copyRows, json, queryEach, type Row, updateRows, type Writer } from "./sql.ts";

/** What resolution made of a profile. */
export interface Outcome {
  match: Match | null;
  /** The post that it hands over to a successor. */
  vacated: Occupation | null;
  /** The holding that each of its claims is evidence for. */
  claimed: (string | null)[];
  periods: Period[];
}

export interface WorkingProfile extends Profile {
  person: number | null;
  outcome: Outcome;
  /** Its row as the transaction found it; null for a new profile. */
  stored: Pick<WorkingProfile, "person" | "outcome" | "description" | "tally"> | null;
  /** Whether its tally has been changed. */
  touched: boolean;
  /** Whether all the other profiles of its person are loaded too. */
  whole: boolean;
}

/** The profiles that one transaction has read or made, by key. One whose tally is empty is on its way out. */
export type Profiles = Map<string, WorkingProfile>;

export function isLive(profile: Profile): boolean {
  return profile.tally.length > 0;
}

/** Adds the stored profiles that have one of these values, keeping those that are already being worked on. */
export async function loadProfiles(
  writer: Writer,
  profiles: Profiles,
  column: "key" | "block" | "surname" | "person_id" | "predecessor",
  values: Iterable<string | number>,
): Promise<void> {
  const rows = await queryEach<Omit<WorkingProfile, "stored" | "touched" | "whole">>(
    writer,
    `SELECT key, block, description, tally, person_id AS person, outcome FROM profile WHERE ${column} = ANY($1)`,
    new Set(values),
  );
  const whole = column !== "key" && column !== "predecessor";
  for (const row of rows) {
    const known = profiles.get(row.key);
    if (known) known.whole ||= whole;
    else profiles.set(row.key, { ...row, outcome: { ...row.outcome }, stored: row, touched: false, whole });
  }
}

/** The working profile under that key, made if need be. */
export function openProfile(profiles: Profiles, { key, block, description }: Omit<Profile, "tally">): WorkingProfile {
  let profile = profiles.get(key);
  if (!profile) {
    const outcome = { match: null, vacated: null, claimed: [], periods: [] };
    profile = { key, block, description, tally: [], person: null, outcome, stored: null, touched: false, whole: true };
    profiles.set(key, profile);
  }
  // The key of one article's figure leaves out its keywords, which a new text may have changed.
  if (description.context) profile.description = description;
  return profile;
}

export function count(profile: WorkingProfile, day: DayNumber, articles: number, proofs: number): void {
  if (!profile.touched) profile.tally = [...profile.tally];
  profile.touched = true;
  addToTally(profile.tally, day, articles, proofs);
}

function resolvedColumns({ key, tally, person, outcome }: WorkingProfile): Row {
  return { key, tally: json(tally), person_id: person, outcome: json(outcome) };
}

function allColumns(profile: WorkingProfile): Row {
  const { block, description } = profile;
  const predecessor = description.predecessor ?? null;
  return {
    ...resolvedColumns(profile),
    block,
    surname: surnameOf(profile),
    description: json(description),
    predecessor,
  };
}

export async function saveProfiles(writer: Writer, profiles: Profiles): Promise<void> {
  const [deleted, updated, inserted]: WorkingProfile[][] = [[], [], []];
  for (const profile of profiles.values()) {
    const { stored, touched, person, outcome, description } = profile;
    const kept = isLive(profile) && stored?.description === description;
    if (stored && !kept) deleted.push(profile);
    if (isLive(profile) && !kept) inserted.push(profile);
    if (kept && (touched || stored.person !== person || !isDeepStrictEqual(stored.outcome, outcome)))
      updated.push(profile);
  }
  await queryEach(
    writer,
    "DELETE FROM profile WHERE key = ANY($1)",
    deleted.map(({ key }) => key),
  );
  await updateRows(writer, "profile", "key", updated.map(resolvedColumns));
  await copyRows(writer, "profile", inserted.map(allColumns));
}

import { best, groupBy, type Identity, nameFits, proofsOf, sum } from "../../identity/index.ts";
import { isLive, type Profiles, type WorkingProfile } from "./profiles.ts";
import { copyRows, nextIds, queryEach, type Writer } from "./sql.ts";

interface Vote {
  person: Identity;
  id: number;
  weight: number;
}

/** A profile that an editor has moved, or is moving, has less say than any that stayed where resolution put it. */
function standing(profile: WorkingProfile, person: Identity): number {
  const [was, is] = [profile.stored?.outcome.match?.reason === "EDITOR", person.placed.has(profile)];
  return was !== is ? 0 : is ? 1 : 2;
}

/** How strongly each person claims each of the ids that their profiles had, the strongest first. */
function votesOf(people: Identity[]): Vote[] {
  const votes = people.flatMap((person) =>
    [...groupBy(person.profiles as WorkingProfile[], (profile) => profile.person)].flatMap(([id, own]) => {
      const rank = own.reduce((highest, profile) => Math.max(highest, standing(profile, person)), 0);
      return id === null ? [] : [{ person, id, weight: rank * 2 ** 40 + sum(own, proofsOf) }];
    }),
  );
  return votes.sort((a, b) => b.weight - a.weight || a.id - b.id);
}

/** A new text or a new reading can change every profile of a person: the name then carries the id over. */
function votesByName(people: Identity[], profiles: Profiles): Vote[] {
  const emptied = [...profiles.values()].filter((profile) => !isLive(profile) && profile.description.name);
  const byBlock = groupBy(emptied, ({ block }) => block);
  const votes = people.flatMap((person) => {
    const [{ block, description: own }] = person.profiles;
    const articles = new Set(person.profiles.flatMap(({ description }) => description.context?.article ?? []));
    return (byBlock.get(block) ?? []).flatMap(({ person: id, description: { name, context } }) => {
      const weight = Number(articles.has(context?.article ?? ""));
      return id !== null && name && own.name && nameFits(name, own.name) ? [{ person, id, weight }] : [];
    });
  });
  return votes.sort((a, b) => b.weight - a.weight || a.id - b.id);
}

async function votesForFormerIds(writer: Writer, people: Identity[]): Promise<Vote[]> {
  const owners = new Map(people.flatMap((person) => person.profiles.map(({ key }) => [key, person])));
  const sql = "SELECT id, profile FROM former_person_id WHERE profile = ANY($1) ORDER BY id";
  const rows = await queryEach<{ id: number; profile: string }>(writer, sql, owners.keys());
  return rows.map(({ id, profile }) => ({ person: owners.get(profile) as Identity, id, weight: 0 }));
}

/**
 * Gives each person the id that most of their evidence had, and records where the ids that fall out of use lead.
 * Every stored profile of these people is among `profiles`.
 */
export async function assignIds(
  writer: Writer,
  people: Identity[],
  profiles: Profiles,
): Promise<{ ids: Map<Identity, number>; retired: number[] }> {
  const ids = new Map<Identity, number>();
  const taken = new Set<number>();
  const unnumbered = (): Identity[] => people.filter((person) => !ids.has(person));
  const elect = (votes: Vote[]): number[] =>
    votes.flatMap(({ person, id }) => {
      if (ids.has(person) || taken.has(id)) return [];
      ids.set(person, id);
      taken.add(id);
      return id;
    });
  const votes = votesOf(people);
  elect(votes);
  elect(votesByName(unnumbered(), profiles));
  const revived = elect(await votesForFormerIds(writer, unnumbered()));
  await queryEach(writer, "DELETE FROM former_person_id WHERE id = ANY($1)", revived);
  const fresh = unnumbered();
  for (const [index, id] of (await nextIds(writer, "person", fresh.length)).entries()) ids.set(fresh[index], id);

  const before = groupBy(profiles.values(), ({ stored, description }) => (description.name && stored?.person) ?? null);
  const heirs = new Map(votes.toReversed().map(({ id, person }) => [id, ids.get(person) as number]));
  const retired = [...before].flatMap(([id, own]) => {
    if (id === null || taken.has(id)) return [];
    const profile = (best(own, ({ stored }) => stored?.tally.length ?? 0) as WorkingProfile).key;
    return [{ id, person_id: heirs.get(id) ?? null, profile }];
  });
  await copyRows(writer, "former_person_id", retired);
  await queryEach(
    writer,
    `UPDATE former_person_id older SET person_id = retired.person_id FROM former_person_id retired
     WHERE retired.id = ANY($1) AND older.person_id = retired.id`,
    retired.map(({ id }) => id),
  );
  return { ids, retired: retired.map(({ id }) => id) };
}

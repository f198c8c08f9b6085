import { groupBy, type KnownTenure, matchFor, namelessPost, placeNameless, placer } from "../../identity/index.ts";
import { isA, occupationKey } from "../../occupation/index.ts";
import { profilesOf } from "./holdings.ts";
import { isLive, loadProfiles, type Profiles } from "./profiles.ts";
import { queryEach, type Writer } from "./sql.ts";
import { TENURE } from "./tenures.ts";

/** Places the profiles of these people in their `tenures`. */
export async function placeNamed(
  writer: Writer,
  profiles: Profiles,
  people: Set<number>,
  tenures: KnownTenure[],
): Promise<void> {
  const tenuresOf = groupBy(tenures, ({ person }) => person);
  for (const [person, own] of await profilesOf(writer, profiles, people)) {
    const place = placer(person as number, tenuresOf.get(person as number) ?? []);
    for (const profile of own) {
      const { outcome } = profile;
      outcome.periods = place(profile, outcome.claimed);
      if (outcome.match?.reason === "SUPPRESSED") for (const period of outcome.periods) period.person = null;
    }
  }
}

/** Looks again for the sole holders of the occupations alone that are new, or whose post has a tenure among `changes`. */
export async function placeOccupationsAlone(writer: Writer, profiles: Profiles, changes: KnownTenure[]): Promise<void> {
  const values = [...new Map(changes.map(({ value }) => [occupationKey(value), value])).values()];
  const byFeature = groupBy(
    values.flatMap((value) => value.features.map((feature) => ({ feature, value }))),
    ({ feature }) => feature,
  );
  await loadProfiles(writer, profiles, "block", byFeature.keys());
  const unsure = [...profiles.values()].filter((profile) => {
    if (profile.description.name || !isLive(profile)) return false;
    const post = namelessPost(profile);
    return profile.touched || byFeature.get(profile.block)?.some(({ value }) => isA(value, post));
  });
  const posts = [...groupBy(unsure, (profile) => JSON.stringify(namelessPost(profile).features))];
  const rows = await queryEach<KnownTenure & { post: number }>(
    writer,
    `SELECT post::int, held.* FROM unnest($1::jsonb[]) WITH ORDINALITY AS asked (wanted, post),
       LATERAL (
         SELECT ${TENURE} FROM tenure WHERE features @> ARRAY(SELECT jsonb_array_elements_text(wanted))
         AND runs_from IS NOT NULL OFFSET 0
       ) held`,
    posts.map(([features]) => features),
  );
  const holders = groupBy(rows, ({ post }) => post - 1);
  for (const [index, [, nameless]] of posts.entries()) {
    for (const profile of nameless) {
      profile.outcome.match = matchFor("SOLE_HOLDER");
      profile.outcome.periods = placeNameless(profile, holders.get(index) ?? []);
    }
  }
}

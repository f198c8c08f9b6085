import {
  type DayNumber,
  dayText,
  groupBy,
  type KnownTenure,
  matchFor,
  namelessPost,
  placeNameless,
  placer,
} from "../../identity/index.ts";
import { isA } from "../../occupation/index.ts";
import { profilesOf } from "./holdings.ts";
import { isLive, loadProfilesFrom, type Profiles } from "./profiles.ts";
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

function yearOf(day: DayNumber): number {
  return Number.parseInt(dayText(day), 10);
}

/** Looks again for the sole holders of the occupations alone that are new, or whose post has a tenure among `changes`. */
export async function placeOccupationsAlone(writer: Writer, profiles: Profiles, changes: KnownTenure[]): Promise<void> {
  const running = changes.filter(({ runsFrom }) => runsFrom !== null);
  const byFeature = new Map<string, { first: number; last: number; tenures: KnownTenure[] }>();
  for (const tenure of running) {
    const [first, last] = [yearOf(tenure.runsFrom as number), yearOf(tenure.runsUntil as number)];
    for (const feature of tenure.value.features) {
      const known = byFeature.get(feature) ?? { first, last, tenures: [] };
      byFeature.set(feature, known);
      known.first = Math.min(known.first, first);
      known.last = Math.max(known.last, last);
      known.tenures.push(tenure);
    }
  }
  if (byFeature.size > 0) {
    const years = [...byFeature.values()];
    await loadProfilesFrom(
      writer,
      profiles,
      `unnest($1::text[], $2::int[], $3::int[]) asked (feature, first, last)
       JOIN profile ON block = feature AND year BETWEEN first AND last`,
      [[...byFeature.keys()], years.map(({ first }) => first), years.map(({ last }) => last)],
    );
  }
  const unsure = [...profiles.values()].filter((profile) => {
    if (profile.description.name || !isLive(profile)) return false;
    const post = namelessPost(profile);
    return profile.touched || byFeature.get(profile.block)?.tenures.some(({ value }) => isA(value, post));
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

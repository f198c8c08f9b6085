import {
  type Attribution,
  attributionOf,
  careerOf,
  type DayNumber,
  dayNumber,
  type Evidence,
  groupBy,
  type KnownTenure,
  matchesOf,
  matchFor,
  NO_DAY,
  namelessPost,
  type Placed,
  type Portrait,
  type Profile,
  placeNameless,
  placer,
  portraitOf,
  resolveFigures,
  tenuresOf,
  vacatedPosts,
} from "../../src/identity/index.ts";
import { isA } from "../../src/occupation/index.ts";

/** An article's evidence, and where it stands. */
export interface Testimony {
  article: string;
  day: string | undefined;
  /** Another article stands for the same story. */
  repeats: boolean;
  evidence: Evidence;
}

/** The dynamic dictionary of a set of articles, in memory. People and tenures are numbered from 0. */
export interface Dictionary {
  people: Portrait[];
  tenures: KnownTenure[];
  /** Whom each mention of one of the articles speaks of. */
  attribute(testimony: Testimony): (Attribution | null)[];
}

function dayOf({ day }: Testimony): DayNumber {
  return day ? dayNumber(day) : NO_DAY;
}

/** Resolves a whole set of articles at once, in the plainest way. */
export function dictionaryOf(testimonies: Testimony[]): Dictionary {
  const appearances = testimonies.flatMap((testimony) =>
    testimony.evidence.profiles.map((profile) => ({
      ...testimony,
      day: dayOf(testimony),
      profile,
      keywords: () => profile.keywords,
    })),
  );
  const named = appearances.filter(({ profile }) => profile.description.name);
  const { people, profiles: resolved } = resolveFigures(named);
  const own = new Map<object, Profile>(
    appearances.map(({ profile, day }) => [profile, { ...profile, tally: [day, 1, 1] }]),
  );
  for (const [at, { profile }] of named.entries()) own.set(profile, resolved[at]);
  const profiles = [...own.values()];
  const vacated = new Map(people.flatMap((person) => [...vacatedPosts(person.profiles)]));
  const careers = people.map((person) =>
    careerOf(person.profiles, ({ description }) => vacated.get(description.predecessor ?? "") ?? null),
  );
  const holdings = careers.flatMap((career, person) => career.holdings.map((holding) => ({ person, holding })));
  const seats = groupBy(holdings, ({ holding }) => holding.seat);
  const tenures = holdings
    .flatMap(({ person, holding }) => {
      const seated = holding.seat === null ? [] : (seats.get(holding.seat) ?? []);
      const others = seated.flatMap((other) => (other.person === person ? [] : other.holding));
      return tenuresOf(holding, others).map((tenure) => ({ ...tenure, person }));
    })
    .map((tenure, id) => ({ ...tenure, id }));

  const outcomes = new Map<Profile, Placed["outcome"]>();
  const tenuresByPerson = groupBy(tenures, ({ person }) => person);
  for (const [id, person] of people.entries()) {
    const place = placer(id, tenuresByPerson.get(id) ?? []);
    for (const [index, match] of matchesOf(person).entries()) {
      const profile = person.profiles[index];
      outcomes.set(profile, { match, periods: place(profile, careers[id].claimed.get(profile.key) ?? []) });
    }
  }
  const byFeature = groupBy(
    tenures.flatMap((tenure) => tenure.value.features.map((feature) => ({ feature, tenure }))),
    ({ feature }) => feature,
  );
  for (const profile of profiles.filter(({ description }) => !description.name)) {
    const post = namelessPost(profile);
    const held = (byFeature.get(profile.block) ?? []).flatMap(({ tenure }) => (isA(tenure.value, post) ? tenure : []));
    outcomes.set(profile, { match: matchFor("SOLE_HOLDER"), periods: placeNameless(profile, held) });
  }

  function attribute(testimony: Testimony): (Attribution | null)[] {
    const placed = testimony.evidence.profiles.map((one) => {
      const profile = own.get(one) as Profile;
      return { ...profile, outcome: outcomes.get(profile) } as Placed;
    });
    return testimony.evidence.mentions.map(({ figure, claims, alone }) =>
      attributionOf({ figure: placed[figure ?? -1], claims, alone: placed[alone ?? -1] }, dayOf(testimony)),
    );
  }
  return { people: people.map(portraitOf), tenures, attribute };
}

import { isA } from "../occupation/index.ts";
import { type Attribution, attributionOf, type Placed } from "./attribution.ts";
import { contestedProfiles } from "./block.ts";
import { groupBy } from "./collections.ts";
import { type DayNumber, dayNumber, NO_DAY } from "./days.ts";
import type { Evidence } from "./evidence.ts";
import { careerOf, vacatedPosts } from "./holdings.ts";
import { fileBlock } from "./homes.ts";
import { resolvePeople } from "./people.ts";
import { type KnownTenure, placer } from "./placement.ts";
import { matchesOf, matchFor, type Portrait, portraitOf } from "./portrait.ts";
import { addToTally, type Profile, singleOut } from "./profile.ts";
import type { Register } from "./register.ts";
import { namelessPost, placeNameless } from "./sole-holder.ts";
import { tenuresOf } from "./tenures.ts";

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

/** The added-up profiles, and for each article the profile of each of its own. */
function addUp(testimonies: Testimony[]): {
  profiles: Profile[];
  own: Map<Testimony, Profile[]>;
  registers: Map<string, Register>;
} {
  const pools = new Map<string, Profile>();
  const own = new Map<Testimony, Profile[]>();
  const count = (profile: Profile, testimony: Testimony): Profile => {
    addToTally(profile.tally, dayOf(testimony), 1, Number(!testimony.repeats));
    return profile;
  };
  for (const testimony of testimonies) {
    const profiles = testimony.evidence.profiles.map(({ key, block, filedUnder, description }) => {
      if (!pools.has(key)) pools.set(key, { key, block, filedUnder, description, tally: [] });
      return count(pools.get(key) as Profile, testimony);
    });
    own.set(testimony, profiles);
  }
  const named = [...pools.values()].filter(({ description }) => description.name);
  const blocks = [...groupBy(named, ({ block }) => block)];
  const registers = new Map(blocks.map(([key, block]) => [key, fileBlock(block)]));
  const contested = new Set(
    blocks.flatMap(([key, block]) => [...contestedProfiles(block, registers.get(key) as Register)]),
  );
  for (const [testimony, profiles] of own) {
    for (const [index, profile] of profiles.entries()) {
      const { keywords } = testimony.evidence.profiles[index];
      if (contested.has(profile)) profiles[index] = count(singleOut(profile, testimony.article, keywords), testimony);
    }
  }
  return { profiles: [...new Set([...own.values()].flat())], own, registers };
}

/** Resolves a whole set of articles at once: the plain model that the base reaches step by step. */
export function dictionaryOf(testimonies: Testimony[]): Dictionary {
  const { profiles, own, registers } = addUp(testimonies);
  const people = resolvePeople(
    profiles.filter(({ description }) => description.name),
    registers,
    [],
  );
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
    const placed = (own.get(testimony) ?? []).map(
      (profile) => ({ ...profile, outcome: outcomes.get(profile) }) as Placed,
    );
    return testimony.evidence.mentions.map(({ figure, claims, alone }) =>
      attributionOf({ figure: placed[figure ?? -1], claims, alone: placed[alone ?? -1] }, dayOf(testimony)),
    );
  }
  return { people: people.map(portraitOf), tenures, attribute };
}

import {
  careerOf,
  groupBy,
  type Holding,
  type KnownTenure,
  matchFor,
  namelessPost,
  type Placed,
  type Profile,
  placeNameless,
  seatOf,
  tenuresOf,
  usesOf,
  vacatedPosts,
} from "../../identity/index.ts";
import { isA, type Occupation, occupationKey } from "../../occupation/index.ts";
import { type Spool, shelvesIn } from "./spool.ts";

/** Annotations show no tenures, so only those are worked out that tell whom an occupation alone means. */
export interface SoleHolders {
  /** `isGuessed`: an occupation alone may mean this person, which all their tenures bear on. */
  consider(person: number, profiles: Profile[], isGuessed: boolean): void;
  conclude(): { placed: Map<Profile, Placed>; tenuresOf(person: number): KnownTenure[] };
}

interface Held {
  person: number;
  holding: Holding;
}

/** `isAsked`: some mention is an occupation alone, `nameless` or guessed. */
export function soleHolders(spool: Spool, nameless: Profile[], isAsked: boolean): SoleHolders {
  const asked = [...groupBy(nameless, (profile) => occupationKey(namelessPost(profile))).values()].map((profiles) => ({
    profiles,
    post: namelessPost(profiles[0]),
    held: [] as KnownTenure[],
  }));
  const byFeature = groupBy(asked, ({ profiles }) => profiles[0].block);
  const askedOf = (value: Occupation): typeof asked =>
    value.features.flatMap((feature) => byFeature.get(feature)?.filter(({ post }) => isA(value, post)) ?? []);

  const vacated = new Map<string, Occupation>();
  const inherited = ({ description }: Profile): Occupation | null => vacated.get(description.predecessor ?? "") ?? null;
  const heirs: [number, Profile[]][] = [];
  const guessed = new Map<number, KnownTenure[]>();
  const seatsWanted = new Set<string | null>();
  const people = spool.shelf();

  /** Someone whose own posts are not asked about may still end the tenure of someone whose are. */
  function shelve(person: number, profiles: Profile[]): void {
    const seats = new Set<string | null>();
    let isWanted = false;
    for (const { post } of usesOf(profiles, inherited)) {
      const seat = seatOf(post.value);
      seats.add(seat);
      if (!guessed.has(person) && askedOf(post.value).length === 0) continue;
      seatsWanted.add(seat);
      isWanted = true;
    }
    seats.delete(null);
    if (isWanted || seats.size > 0) people.add(`${isWanted ? "" : [...seats]}\t${JSON.stringify([person, profiles])}`);
  }

  function* holdingsWanted(): Generator<Held> {
    for (const lines of people.take()) {
      for (const line of lines) {
        const seats = line.slice(0, line.indexOf("\t"));
        if (seats !== "" && !seats.split(",").some((seat) => seatsWanted.has(seat))) continue;
        const [person, profiles] = JSON.parse(line.slice(seats.length));
        for (const holding of careerOf(profiles, inherited).holdings)
          if (seatsWanted.has(holding.seat)) yield { person, holding };
      }
    }
  }

  function conclude(): ReturnType<SoleHolders["conclude"]> {
    for (const [person, profiles] of heirs) shelve(person, profiles);
    let tenures = 0;
    function cut({ person, holding }: Held, seated: Held[]): void {
      const posts = askedOf(holding.value);
      if (posts.length === 0 && !guessed.has(person)) return;
      const others = seated.filter((other) => other.person !== person).map((other) => other.holding);
      for (const tenure of tenuresOf(holding, others)) {
        const known = Object.assign(tenure, { person, id: tenures++ });
        for (const { held } of posts) held.push(known);
        guessed.get(person)?.push(known);
      }
    }
    const seats = shelvesIn(spool);
    for (const one of holdingsWanted()) {
      if (one.holding.seat === null) cut(one, []);
      else seats.add(one.holding.seat, JSON.stringify(one));
    }
    for (const lines of seats.take()) {
      const all = lines.map((line): Held => JSON.parse(line));
      for (const seated of groupBy(all, ({ holding }) => holding.seat).values())
        for (const one of seated) cut(one, seated);
    }
    const placed = new Map<Profile, Placed>();
    for (const { profiles, held } of asked) {
      for (const profile of profiles) {
        const outcome = { match: matchFor("SOLE_HOLDER"), periods: placeNameless(profile, held) };
        placed.set(profile, { description: profile.description, outcome });
      }
    }
    return { placed, tenuresOf: (person) => guessed.get(person) ?? [] };
  }

  function consider(person: number, profiles: Profile[], isGuessed: boolean): void {
    if (!isAsked) return;
    if (isGuessed) guessed.set(person, []);
    for (const [key, post] of vacatedPosts(profiles)) vacated.set(key, post);
    if (profiles.some(({ description }) => description.predecessor)) heirs.push([person, profiles]);
    else shelve(person, profiles);
  }
  return { consider, conclude };
}

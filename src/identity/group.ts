import type { Gender } from "../occupation/index.ts";
import { compareText } from "./collections.ts";
import type { DayNumber } from "./days.ts";
import { formOf, type NameForm } from "./name-likeness.ts";
import { type Post, postOf } from "./posts.ts";
import { isStated, type Profile, poolOf, proofsOf } from "./profile.ts";

/** Profiles taken for one person so far, with what they say added up. */
export interface Group {
  /** Breaks ties. */
  key: string;
  profiles: Profile[];
  proofs: number;
  names: NameForm[];
  /** The proofs that show a woman, less those that show a man. */
  feminine: number;
  posts: SeenPost[];
  years: { year: number; proofs: number }[];
  /** In how many figures each keyword stands; null where there is none. */
  keywords: Map<string, number> | null;
  /** The sum of the squares of those counts. */
  keywordSquares: number;
}

export interface SeenPost {
  post: Post;
  proofs: number;
  /** When it is given as current; `first > last` if never. */
  first: DayNumber;
  last: DayNumber;
  /** Whether an article tells of its start or its end. */
  changes: boolean;
}

function addKeywords(group: Group, keywords: string[]): void {
  for (const keyword of keywords) {
    group.keywords ??= new Map();
    const count = group.keywords.get(keyword) ?? 0;
    group.keywordSquares += 2 * count + 1;
    group.keywords.set(keyword, count + 1);
  }
}

function addProfile(group: Group, profile: Profile, withKeywords = true): void {
  const { description, tally } = profile;
  const { name, gender, year, claims, context } = description;
  const proofs = proofsOf(profile);
  group.profiles.push(profile);
  group.proofs += proofs;
  const form = name && formOf(name);
  if (form && !group.names.includes(form)) group.names.push(form);
  if (gender === "FEMININE") group.feminine += proofs;
  if (gender === "MASCULINE") group.feminine -= proofs;
  if (year !== null) {
    const seen = group.years.find((one) => one.year === year);
    if (seen) seen.proofs += proofs;
    else group.years.push({ year, proofs });
  }
  if (context && withKeywords) addKeywords(group, context.keywords);
  for (const claim of claims) {
    // A reference may have gone to the wrong figure: too weak to tell people apart.
    if (!isStated(claim)) continue;
    const post = postOf(claim.value);
    let seen = group.posts.find((one) => one.post.key === post.key);
    if (!seen) {
      seen = { post, proofs: 0, first: Infinity, last: -Infinity, changes: false };
      group.posts.push(seen);
    }
    seen.proofs += proofs;
    seen.changes ||= claim.status !== "CURRENT" || claim.event !== null;
    if (year !== null && claim.status === "CURRENT") {
      seen.first = Math.min(seen.first, tally[0]);
      seen.last = Math.max(seen.last, tally[tally.length - 3]);
    }
  }
}

function gathered(key: string, profiles: Profile[], withKeywords: boolean): Group {
  const group: Group = {
    key,
    profiles: [],
    proofs: 0,
    names: [],
    feminine: 0,
    posts: [],
    years: [],
    keywords: null,
    keywordSquares: 0,
  };
  for (const profile of profiles) addProfile(group, profile, withKeywords);
  return group;
}

export function groupOf(profile: Profile): Group {
  return gathered(poolOf(profile) + profile.key, [profile], true);
}

/** The figures of one pool, as they are when added up: with no keywords, whether they have been singled out or not. */
export function groupOfPool(profiles: Profile[]): Group {
  return gathered(poolOf(profiles[0]), profiles, false);
}

export function absorb(group: Group, other: Group): void {
  for (const profile of other.profiles) addProfile(group, profile);
}

export function genderOf({ feminine }: Pick<Group, "feminine">): Gender | null {
  return feminine === 0 ? null : feminine > 0 ? "FEMININE" : "MASCULINE";
}

/** Whether no organisation or place is given with any of its posts. */
export function isVague({ posts }: Group): boolean {
  return posts.every(({ post }) => !post.sited);
}

export function bestAttestedFirst(groups: Group[]): Group[] {
  return groups.toSorted((a, b) => b.proofs - a.proofs || compareText(a.key, b.key));
}

/** The candidate that `scoreOf` rates highest, the earliest among equals; none where no score is above zero. */
export function likeliest(candidates: Group[], scoreOf: (candidate: Group) => number): Group | undefined {
  let found: Group | undefined;
  let highest = 0;
  for (const candidate of candidates) {
    const score = scoreOf(candidate);
    if (score > highest) [found, highest] = [candidate, score];
  }
  return found;
}

/** Lets each group join the better attested one that `scoreOf` rates highest, until none is left to join. */
export function gather(groups: Group[], scoreOf: (group: Group, other: Group) => number): Group[] {
  if (groups.length < 2) return groups;
  const kept: Group[] = [];
  for (const group of bestAttestedFirst(groups)) {
    const other = likeliest(kept, (candidate) => scoreOf(group, candidate));
    if (other) absorb(other, group);
    else kept.push(group);
  }
  return kept.length === groups.length ? kept : gather(kept, scoreOf);
}

import type { Gender } from "../occupation/index.ts";
import { compareText } from "./collections.ts";
import type { DayNumber } from "./days.ts";
import { formOf, type NameForm } from "./name-likeness.ts";
import { type Post, postOf } from "./posts.ts";
import { daysOf, isStated, type Profile, poolOf, proofsOf } from "./profile.ts";

/** Profiles taken for one person so far, with what they say added up. */
export interface Group {
  /** Breaks ties. */
  key: string;
  profiles: Profile[];
  proofs: number;
  names: NameForm[];
  genders: Record<Gender, number>;
  posts: Map<string, SeenPost>;
  proofsByYear: Map<number, number>;
  /** In how many figures each keyword stands. */
  keywords: Map<string, number>;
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

function count<Key>(counts: Map<Key, number>, key: Key, amount: number): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

export function addProfile(group: Group, profile: Profile): void {
  const { name, gender, year, claims, context } = profile.description;
  const proofs = proofsOf(profile);
  group.profiles.push(profile);
  group.proofs += proofs;
  const form = name && formOf(name);
  if (form && !group.names.includes(form)) group.names.push(form);
  if (gender) group.genders[gender] += proofs;
  if (year !== null) count(group.proofsByYear, year, proofs);
  for (const keyword of context?.keywords ?? []) {
    group.keywordSquares += 2 * (group.keywords.get(keyword) ?? 0) + 1;
    count(group.keywords, keyword, 1);
  }
  const days = daysOf(profile);
  for (const claim of claims) {
    // A reference may have gone to the wrong figure: too weak to tell people apart.
    if (!isStated(claim)) continue;
    const post = postOf(claim.value);
    const seen = group.posts.get(post.key) ?? { post, proofs: 0, first: Infinity, last: -Infinity, changes: false };
    group.posts.set(post.key, seen);
    seen.proofs += proofs;
    seen.changes ||= claim.status !== "CURRENT" || claim.event !== null;
    if (days && claim.status === "CURRENT") {
      seen.first = Math.min(seen.first, days.first);
      seen.last = Math.max(seen.last, days.last);
    }
  }
}

export function groupOf(profiles: Profile[], key = `${poolOf(profiles[0])} ${profiles[0].key}`): Group {
  const group: Group = {
    key,
    profiles: [],
    proofs: 0,
    names: [],
    genders: { FEMININE: 0, MASCULINE: 0 },
    posts: new Map(),
    proofsByYear: new Map(),
    keywords: new Map(),
    keywordSquares: 0,
  };
  for (const profile of profiles) addProfile(group, profile);
  return group;
}

export function absorb(group: Group, other: Group): void {
  for (const profile of other.profiles) addProfile(group, profile);
}

export function genderOf({ genders }: Group): Gender | null {
  if (genders.FEMININE === genders.MASCULINE) return null;
  return genders.FEMININE > genders.MASCULINE ? "FEMININE" : "MASCULINE";
}

/** Whether no organisation or place is given with any of its posts. */
export function isVague({ posts }: Group): boolean {
  return [...posts.values()].every(({ post }) => !post.sited);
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

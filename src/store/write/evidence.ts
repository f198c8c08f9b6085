import {
  applyToArticle,
  contestedProfiles,
  type Decision,
  evidenceOf,
  groupBy,
  pooledAgain,
  singleOut,
  surnameOf,
} from "../../identity/index.ts";
import type { Reading, StoredArticle } from "./articles.ts";
import { loadMentions, type Mentions, MOST_MENTIONS } from "./mentions.ts";
import { count, isLive, openProfile, type Profiles, type WorkingProfile } from "./profiles.ts";
import type { Address } from "./scope.ts";
import type { Writer } from "./sql.ts";

/** What one article brings, as editors have corrected it, ready to be added once the profiles at its addresses are loaded. */
export function contributionOf(
  { key, article: text, extraction }: Reading,
  article: StoredArticle,
  decisions: Decision[],
): { addresses: Address[]; addTo(profiles: Profiles, mentions: Mentions): void } {
  const ruled = applyToArticle(key, text, extraction, decisions);
  const evidence = evidenceOf(ruled, text.date);
  function addTo(profiles: Profiles, mentions: Mentions): void {
    const proofs = Number(!article.repeats);
    for (const profile of evidence.profiles) count(openProfile(profiles, profile), article.day, 1, proofs);
    const met = new Set<object>();
    for (const [index, mention] of ruled.mentions.entries()) {
      const id = article.id * MOST_MENTIONS + ruled.ranks[index];
      const { figure, claims, alone } = evidence.mentions[index];
      const profile = evidence.profiles[figure ?? -1];
      const keywords = profile && !met.has(profile) ? profile.keywords : [];
      met.add(profile);
      const keys = { profile: profile?.key ?? null, alone: evidence.profiles[alone ?? -1]?.key ?? null };
      mentions.set(id, { id, article, ...keys, claims, keywords, origin: { mention, text } });
    }
  }
  return {
    addresses: evidence.profiles.map((profile) => ({ block: profile.block, surname: surnameOf(profile) })),
    addTo,
  };
}

export function namedProfiles(profiles: Profiles): WorkingProfile[] {
  return [...profiles.values()].filter((profile) => isLive(profile) && profile.description.name);
}

/** Singles out the figures of names that have become contested, and adds up those of names that no longer are. */
export async function regroupFigures(writer: Writer, profiles: Profiles, mentions: Mentions): Promise<void> {
  const misplaced = [...groupBy(namedProfiles(profiles), ({ block }) => block).values()].flatMap((block) => {
    const contested = contestedProfiles(block);
    return block.filter((profile) => contested.has(profile) !== (profile.description.context !== undefined));
  });
  if (misplaced.length === 0) return;
  await loadMentions(writer, mentions, misplaced);
  const mentionsOf = groupBy(mentions.values(), ({ profile }) => profile);
  for (const from of misplaced) {
    for (const figure of groupBy(mentionsOf.get(from.key) ?? [], ({ article }) => article.id).values()) {
      const [{ article, keywords }] = figure;
      const to = openProfile(
        profiles,
        from.description.context ? pooledAgain(from) : singleOut(from, article.key, keywords),
      );
      const proofs = Number(!article.repeats);
      count(from, article.day, -1, -proofs);
      count(to, article.day, 1, proofs);
      to.person ??= from.person;
      for (const mention of figure) mention.profile = to.key;
    }
  }
}

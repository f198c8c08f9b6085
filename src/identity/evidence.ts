import type { Extraction, Figure, Mention, MentionedOccupation } from "../extract/index.ts";
import type { Day } from "../text/index.ts";
import { best, compareText, groupBy } from "./collections.ts";
import { keyOf } from "./hash.ts";
import { blockKey } from "./name-keys.ts";
import type { Claim, Description, Profile } from "./profile.ts";
import { inferableBlock } from "./sole-holder.ts";

/** A figure that an editor's decision has set apart carries that decision's id. */
export interface RuledExtraction extends Extraction {
  figures: (Figure & { decision?: number })[];
}

/** What one article adds to the base. */
export interface Evidence {
  profiles: (Omit<Profile, "tally"> & { keywords: string[] })[];
  /** For each mention, an index into `profiles`, and which of that profile's claims it makes. */
  mentions: ({ profile: number; claims: number[] } | null)[];
}

function claimOf(mention: Mention, occupation: MentionedOccupation): Claim {
  const { value, status, acting, inferredCountry, event, since, until } = occupation;
  return { value, status, acting, inferredCountry, event, since, until, through: mention.name ? "NAME" : "REFERENCE" };
}

function claimsOf(mention: Mention): Claim[] {
  return mention.occupations.map((occupation) => claimOf(mention, occupation));
}

/** Without repeats and in a fixed order, so that figures that claim the same have the same key. */
function distinct(claims: Claim[]): Claim[] {
  if (claims.length < 2) return claims;
  const byText = new Map(claims.map((claim) => [JSON.stringify(claim), claim]));
  return [...byText].sort(([a], [b]) => compareText(a, b)).map(([, claim]) => claim);
}

function handedOver(claim: Claim, change: Pick<Claim, "status" | "event">): Claim {
  return { ...claim, ...change, acting: false, since: null, until: null, through: "SUCCESSION" };
}

/** Gives the post of a succession to whichever of its two parties the article leaves without it. */
function handOver(successor: Description, predecessor: Description): boolean {
  const taken = successor.claims.find((claim) => claim.event === "APPOINTED" || claim.status === "FUTURE");
  const left = best(predecessor.claims, (claim) => (claim.event === "LEFT" ? 2 : claim.status === "FORMER" ? 1 : 0));
  if (taken && !left) {
    const change = taken.status === "FUTURE" ? ({ status: "CURRENT", event: null } as const) : null;
    predecessor.claims.push(handedOver(taken, change ?? { status: "FORMER", event: "LEFT" }));
  }
  if (taken || !left) return false;
  const gone = left.status === "FORMER" && left.event === null;
  successor.claims.push(handedOver(left, { status: gone ? "CURRENT" : "FUTURE", event: null }));
  predecessor.vacates = predecessor.claims.indexOf(left);
  return true;
}

function describeFigures({ figures, mentions }: RuledExtraction, year: number | null): Description[] {
  const mentionsOf = groupBy(mentions, (mention) => mention.figure);
  const descriptions = figures.map(({ name, gender, decision }, index): Description => {
    const claims = distinct(mentionsOf.get(index)?.flatMap(claimsOf) ?? []);
    const { text, given, surname, suffix } = name;
    return { name: { text, given, surname, suffix }, gender, year, claims, ...(decision && { decision }) };
  });
  const heirs = figures.flatMap(({ succeeds }, index) =>
    succeeds !== null && succeeds !== index && handOver(descriptions[index], descriptions[succeeds])
      ? [{ index, succeeds }]
      : [],
  );
  for (const { index, succeeds } of heirs) {
    // A key that held a key that held a key could go round in a circle.
    if (!heirs.some((heir) => heir.index === succeeds)) descriptions[index].predecessor = keyOf(descriptions[succeeds]);
  }
  return descriptions;
}

export function evidenceOf(extraction: RuledExtraction, day: Day | undefined): Evidence {
  const year = day ? Number(day.slice(0, 4)) : null;
  const profiles: Evidence["profiles"] = [];
  const indexes = new Map<string, number>();
  function add(description: Description, block: string, keywords: string[]): number {
    const key = keyOf(description);
    if (!indexes.has(key)) indexes.set(key, profiles.push({ key, block, description, keywords }) - 1);
    return indexes.get(key) as number;
  }

  const descriptions = describeFigures(extraction, year);
  const figureProfiles: number[] = [];
  const mentions = extraction.mentions.map((mention) => {
    if (mention.figure === null) {
      const occupation = mention.occupations.find(inferableBlock);
      if (!occupation || year === null) return null;
      const description = { name: null, gender: null, year, claims: [claimOf(mention, occupation)] };
      return { profile: add(description, inferableBlock(occupation) as string, []), claims: [0] };
    }
    const { name, keywords } = extraction.figures[mention.figure];
    const description = descriptions[mention.figure];
    figureProfiles[mention.figure] ??= add(description, blockKey(name), keywords);
    const texts = mention.occupations.length > 0 ? description.claims.map((claim) => JSON.stringify(claim)) : [];
    const claims = claimsOf(mention).map((claim) => texts.indexOf(JSON.stringify(claim)));
    return { profile: figureProfiles[mention.figure], claims };
  });
  return { profiles, mentions };
}

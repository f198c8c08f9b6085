import type { MentionedOccupation } from "../../extract/index.ts";
import type { Database } from "../connection/index.ts";
import type { LinkReason, MatchReason, Mention, MentionTenure, Prisma } from "../generated/client.ts";
import { rowFor, rowsFor } from "./align.ts";

export type MentionRow = Omit<Mention, keyof typeof WORKING_COLUMNS>;
export type TenureLinkRow = MentionTenure;

/** Why a mention goes to its person. */
export interface PersonLink {
  reasonInArticle: LinkReason | null;
  reason: Exclude<MatchReason, "SUPPRESSED">;
  confidence: number;
  inferred: boolean;
}

const WORKING_COLUMNS = { alone: true, profile: true, claims: true, keywords: true } as const;

// In SQL, `<>` alone would also drop the mentions that have no reason.
const SHOWN: Prisma.MentionWhereInput = { OR: [{ matchReason: null }, { matchReason: { not: "SUPPRESSED" } }] };

export function occupationsIn({ occupations }: MentionRow): MentionedOccupation[] {
  return occupations as unknown as MentionedOccupation[];
}

export function linkOf({
  personId,
  linkReason,
  linkConfidence,
  matchReason,
  matchConfidence,
}: MentionRow): PersonLink | null {
  if (personId === null || matchReason === null || matchReason === "SUPPRESSED") return null;
  const overruled = matchReason === "SOLE_HOLDER";
  return {
    reasonInArticle: overruled ? null : linkReason,
    reason: matchReason,
    confidence: Math.round((overruled ? 1 : (linkConfidence ?? 1)) * (matchConfidence ?? 1) * 100) / 100,
    inferred: matchReason === "SOLE_HOLDER",
  };
}

export async function mentionsById({ prisma }: Database, ids: readonly number[]): Promise<(MentionRow | null)[]> {
  const rows = await prisma.mention.findMany({ where: { id: { in: [...ids] }, ...SHOWN }, omit: WORKING_COLUMNS });
  return rowFor(ids, rows, (row) => Number(row.id));
}

/** Each article's mentions: the title's, then the text's, in the order of the text. */
export async function mentionsInArticles({ prisma }: Database, articleIds: readonly number[]): Promise<MentionRow[][]> {
  const rows = await prisma.mention.findMany({
    where: { articleId: { in: [...articleIds] }, ...SHOWN },
    omit: WORKING_COLUMNS,
    orderBy: { id: "asc" },
  });
  return rowsFor(articleIds, rows, (row) => row.articleId);
}

/** The tenures in which each mention speaks of its person, the most directly stated first. */
export async function tenureLinksOf({ prisma }: Database, mentionIds: readonly number[]): Promise<TenureLinkRow[][]> {
  const rows = await prisma.mentionTenure.findMany({
    where: { mentionId: { in: [...mentionIds] } },
    orderBy: [{ basis: "asc" }, { tenureId: "asc" }],
  });
  return rowsFor(mentionIds, rows, (row) => Number(row.mentionId));
}

import type pg from "pg";
import type { Language } from "../../text/index.ts";
import type { Database } from "../connection/index.ts";
import type { ProposalKind, ProposalStatus } from "../generated/client.ts";

export type { ProposalKind, ProposalStatus };

/** A match with the words on either side of it. */
export interface ConcordanceLine {
  /** Null in a text that is not stored. */
  articleId: number | null;
  part: "TITLE" | "TEXT";
  start: number;
  end: number;
  left: string;
  match: string;
  right: string;
}

/** What a search found, before it enters the queue. */
export interface Candidate {
  kind: ProposalKind;
  /** The text, folded: one proposal stands for all its spellings. */
  key: string;
  text: string;
  score: number;
  articleCount: number;
  examples: ConcordanceLine[];
}

/** The row that accepting a proposal added to a table of the user's. */
export interface AcceptedRow {
  table: string;
  cells: Record<string, string>;
}

export interface Proposal extends Candidate {
  id: number;
  language: Language;
  status: ProposalStatus;
  accepted: AcceptedRow | null;
}

export interface ProposalFilter {
  language?: Language | null;
  kind?: ProposalKind | null;
  status?: ProposalStatus | null;
  ids?: number[];
  key?: string;
}

function whereOf({ language, kind, status, ids, key }: ProposalFilter): object {
  return {
    language: language ?? undefined,
    kind: kind ?? undefined,
    status: status ?? undefined,
    id: ids && { in: ids },
    key,
  };
}

/** The best first. */
export async function findProposals(
  { prisma }: Database,
  filter: ProposalFilter,
  { first, offset }: { first?: number; offset?: number } = {},
): Promise<Proposal[]> {
  const orderBy = [{ score: "desc" as const }, { key: "asc" as const }, { id: "asc" as const }];
  const rows = await prisma.proposal.findMany({ where: whereOf(filter), orderBy, take: first, skip: offset });
  return rows as unknown as Proposal[];
}

export function countProposals({ prisma }: Database, filter: ProposalFilter): Promise<number> {
  return prisma.proposal.count({ where: whereOf(filter) });
}

/**
 * Adds candidates to the queue, but for those that have been accepted or rejected, and returns the ids of the others.
 * The pending proposals of the `renewed` kinds that are not among them are dropped.
 */
export async function queueProposals(
  writer: pg.ClientBase,
  language: Language,
  candidates: Candidate[],
  renewed: ProposalKind[],
): Promise<number[]> {
  const { rows } = await writer.query<{ id: number }>(
    `INSERT INTO proposal (language, kind, key, text, score, article_count, examples, status)
     SELECT $1, kind, key, text, score, "articleCount", examples, 'PENDING'
     FROM ROWS FROM (jsonb_to_recordset($2)
       AS (kind proposal_kind, key text, text text, score float8, "articleCount" int, examples jsonb)) given
     ON CONFLICT (language, kind, key) DO UPDATE
       SET (text, score, article_count, examples) = (excluded.text, excluded.score, excluded.article_count, excluded.examples)
       WHERE proposal.status = 'PENDING'
     RETURNING id`,
    [language, JSON.stringify(candidates)],
  );
  const ids = rows.map(({ id }) => id);
  await writer.query(
    "DELETE FROM proposal WHERE language = $1 AND kind = ANY($2) AND status = 'PENDING' AND id <> ALL($3)",
    [language, renewed, ids],
  );
  return ids;
}

export async function settleProposal(writer: pg.ClientBase, { id, status, accepted }: Proposal): Promise<void> {
  await writer.query("UPDATE proposal SET status = $2, accepted = $3 WHERE id = $1", [id, status, accepted]);
}

import type { Database } from "../connection/index.ts";
import type { Decision } from "../generated/client.ts";
import { rowFor } from "./align.ts";
import { isInteger, type Page, type PageRequest, pageOf, pageSize, readCursor } from "./page.ts";

export type DecisionRow = Omit<Decision, "withheld">;

export async function decisionsById({ prisma }: Database, ids: readonly number[]): Promise<(DecisionRow | null)[]> {
  const rows = await prisma.decision.findMany({ where: { id: { in: [...ids] } }, omit: { withheld: true } });
  return rowFor(ids, rows, (row) => row.id);
}

/** Newest first, the undone ones included. */
export async function decisionPage(database: Database, request: PageRequest): Promise<Page<DecisionRow>> {
  const size = pageSize(request.first);
  const after = readCursor<[number]>(request.after, "decisions", [isInteger]);
  const rows = await database.prisma.decision.findMany({
    where: after ? { id: { lt: after[0] } } : {},
    orderBy: { id: "desc" },
    take: size + 1,
    omit: { withheld: true },
  });
  return pageOf("decisions", request, rows, ({ id }) => [id]);
}

export function decisionCount({ prisma }: Database): Promise<number> {
  return prisma.decision.count();
}

import type { Page } from "../store/index.ts";
import { warn } from "./terminal.ts";

const PAGE_SIZE = 500;

/** Up to `limit` nodes of a list that comes in pages. The user is told if there are more. */
export async function firstNodes<Node>(
  limit: number,
  read: (page: { first: number; after?: string }) => Promise<Page<Node>[]>,
): Promise<Node[]> {
  const nodes: Node[] = [];
  for (let after: string | undefined; nodes.length < limit; ) {
    const [{ edges, hasNextPage }] = await read({ first: Math.min(limit - nodes.length, PAGE_SIZE), after });
    nodes.push(...edges.map(({ node }) => node));
    if (!hasNextPage) return nodes;
    after = edges.at(-1)?.cursor;
  }
  warn(`note: there are more than these ${limit.toLocaleString("en")}; raise --limit to see them`);
  return nodes;
}

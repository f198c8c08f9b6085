import { LARGEST_INTEGER, QuestionError } from "./input.ts";

export const DEFAULT_PAGE_SIZE = 20;
export const LARGEST_PAGE = 1000;

export interface PageRequest {
  first?: number | null;
  /** The cursor of an edge of the same list, in the same order. */
  after?: string | null;
}

export interface Page<Node> {
  edges: { node: Node; cursor: string }[];
  hasNextPage: boolean;
  hasPreviousPage: boolean;
}

/** The sort keys of a row. A cursor holds them, so a page starts at its row, whatever has been added before it. */
export type Position = (string | number)[];

export function pageSize(first: number | null | undefined): number {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size >= 0 && size <= LARGEST_PAGE) return size;
  throw new QuestionError("BAD_PAGE_SIZE", `\`first\` must be from 0 to ${LARGEST_PAGE}, not ${size}.`);
}

export function isInteger(value: unknown): boolean {
  return Number.isInteger(value) && Math.abs(value as number) <= LARGEST_INTEGER;
}

/** The position that a cursor of `list` holds, with one test for each of its keys. */
export function readCursor<Keys extends Position>(
  cursor: string | null | undefined,
  list: string,
  tests: ((key: unknown) => boolean)[],
): Keys | null {
  if (cursor === null || cursor === undefined) return null;
  const [name, ...texts] = Buffer.from(cursor, "base64url").toString().split(" ");
  const keys = texts.map((text) => (/^-?\d+$/.test(text) ? Number(text) : text));
  if (name === list && keys.length === tests.length && keys.every((key, at) => tests[at](key))) return keys as Keys;
  throw new QuestionError("BAD_CURSOR", "`after` must be a cursor that the same list gave, in the same order.");
}

/**
 * Makes a page of each list of positions, which was read one row past the page and whose last key is the row's id.
 * A row that was deleted between the two statements is left out.
 */
export async function pagesAt<Node>(
  list: string,
  request: PageRequest,
  positions: Position[][],
  read: (ids: number[]) => Promise<(Node | null)[]>,
): Promise<Page<Node>[]> {
  const size = pageSize(request.first);
  const idOf = (position: Position): number => position.at(-1) as number;
  const ids = [...new Set(positions.flatMap((page) => page.slice(0, size).map(idOf)))];
  const nodes = new Map((await read(ids)).map((node, at) => [ids[at], node]));
  return positions.map((page) => ({
    edges: page.slice(0, size).flatMap((position) => {
      const node = nodes.get(idOf(position));
      return node ? [{ node, cursor: Buffer.from([list, ...position].join(" ")).toString("base64url") }] : [];
    }),
    hasNextPage: page.length > size,
    hasPreviousPage: Boolean(request.after),
  }));
}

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

/** The page of `rows`, which were read one past its end. */
export function pageOf<Row>(
  list: string,
  request: PageRequest,
  rows: Row[],
  positionOf: (row: Row) => Position,
): Page<Row> {
  const size = pageSize(request.first);
  const cursorOf = (row: Row): string => Buffer.from(`${list} ${positionOf(row).join(" ")}`).toString("base64url");
  return {
    edges: rows.slice(0, size).map((node) => ({ node, cursor: cursorOf(node) })),
    hasNextPage: rows.length > size,
    hasPreviousPage: Boolean(request.after),
  };
}

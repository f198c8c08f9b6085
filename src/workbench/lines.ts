import type { Passage, Stretch } from "../grammar/index.ts";
import type { ConcordanceLine } from "../store/index.ts";

const CONTEXT = 70;

/** The copy also mends a character that was cut in half, and lets go of the article. */
const oneLine = (text: string): string => Buffer.from(text.replace(/[\s\p{Cc}]+/gu, " ")).toString();

export function lineAt(
  { tokens }: Passage,
  { from, to }: Stretch,
  place: Pick<ConcordanceLine, "articleId" | "part">,
): ConcordanceLine {
  const [start, end] = [tokens.starts[from], tokens.ends[to - 1]];
  return {
    ...place,
    start,
    end,
    left: oneLine(tokens.text.slice(Math.max(0, start - CONTEXT), start)).trimStart(),
    match: oneLine(tokens.text.slice(start, end)),
    right: oneLine(tokens.text.slice(end, end + CONTEXT)).trimEnd(),
  };
}

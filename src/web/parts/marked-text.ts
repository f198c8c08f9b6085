export interface Range {
  start: number;
  end: number;
}

export interface Piece<Mark> {
  start: number;
  text: string;
  mark?: Mark;
}

/** Cuts a stretch of text at the edges of its marks. Where they overlap, the shortest one has the words. */
export function piecesOf<Mark extends { span: Range }>(text: string, offset: number, marks: Mark[]): Piece<Mark>[] {
  const end = offset + text.length;
  const length = ({ span }: Mark): number => span.end - span.start;
  const within = marks
    .filter(({ span }) => span.start < end && span.end > offset)
    .sort((a, b) => length(a) - length(b));
  const edges = within.flatMap(({ span }) => [Math.max(span.start, offset), Math.min(span.end, end)]);
  const cuts = [...new Set([offset, ...edges, end])].sort((a, b) => a - b);
  const pieces: Piece<Mark>[] = [];
  for (const [at, start] of cuts.slice(0, -1).entries()) {
    const mark = within.find(({ span }) => span.start <= start && start < span.end);
    const words = text.slice(start - offset, cuts[at + 1] - offset);
    const last = pieces.at(-1);
    if (last && last.mark === mark) last.text += words;
    else pieces.push({ start, text: words, mark });
  }
  return pieces;
}

/** The API gives about this much on either side of a match, and cuts within words. */
const FULL_CONTEXT = 60;

export function leftContext(text: string): string {
  return text.length < FULL_CONTEXT ? text : text.replace(/^\S*/, "…");
}

export function rightContext(text: string): string {
  return text.length < FULL_CONTEXT ? text : text.replace(/\S*$/, "…");
}

const LONGEST_WRAPPED_LINE = 100;

/** In hard-wrapped text, as wires send it, only an empty or indented line starts a paragraph. */
export function paragraphsOf(text: string): { start: number; text: string }[] {
  const wrapped = text.split("\n").every((line) => line.length <= LONGEST_WRAPPED_LINE);
  const paragraph = wrapped ? /\S.*(?:\r?\n\S.*)*/g : /\S.*/g;
  return [...text.matchAll(paragraph)].map((found) => ({ start: found.index, text: found[0] }));
}

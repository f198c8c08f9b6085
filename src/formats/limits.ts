/** The most characters in one line, record or article: beyond it, a reader stops collecting them. */
export const RECORD_LIMIT = 10_000_000;
/** The most characters or bytes in a document that has to be read whole, such as a workbook. */
export const DOCUMENT_LIMIT = 200_000_000;
export const NESTING_LIMIT = 256;
/** News shrinks about threefold under gzip, and a run of one byte a thousandfold. */
export const EXPANSION_LIMIT = 300;

export function longerThan(limit: number, unit = "characters"): string {
  return `longer than the limit of ${limit.toLocaleString("en")} ${unit}`;
}

export const TOO_DEEP = `nested deeper than the limit of ${NESTING_LIMIT} levels`;

/** Ends the reading of a file. Its message is the whole cause. */
export class Refusal extends Error {}

export async function wholeText(pieces: AsyncIterable<string>, what: string, limit: number): Promise<string> {
  let text = "";
  for await (const piece of pieces) {
    text += piece;
    if (text.length > limit) throw new Refusal(`${what} is ${longerThan(limit)}`);
  }
  return text;
}

/** What a format is told from. */
export interface Sample {
  /** The file's extension in lower case, with its dot; empty if it has none. */
  extension: string;
  /** The first characters, decoded. The last line may be cut short. */
  head: string;
}

/** One record under the field names of JSON Lines, still unchecked, or why it cannot be read. */
export type Entry = { line?: number } & ({ record: unknown } | { cause: string });

export interface Reader {
  recognises(sample: Sample): boolean;
  /** `text` comes in pieces of any size, with `\n` alone ending its lines. */
  read(text: AsyncIterable<string>): AsyncIterable<Entry>;
}

/** The most characters in one record: beyond it, a reader stops collecting them. */
export const RECORD_LIMIT = 10_000_000;
export const TOO_LONG = `longer than the limit of ${RECORD_LIMIT.toLocaleString("en")} characters`;

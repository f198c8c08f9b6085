import { RECORD_LIMIT, wholeText } from "./limits.ts";
import type { Entry } from "./reader.ts";

/** The whole file is the text of one article. */
export async function* read(pieces: AsyncIterable<string>): AsyncIterable<Entry> {
  const text = await wholeText(pieces, "a plain text file is one article, and this one", RECORD_LIMIT);
  if (text.trim() !== "") yield { record: { text: text.trimEnd() } };
}

import { RECORD_LIMIT, type Reader, TOO_LONG } from "./reader.ts";
import { unreadFormatOf } from "./unread-formats.ts";

/** The whole file is the text of one article. */
export const plainText: Reader = {
  recognises: (sample) => unreadFormatOf(sample) === undefined,

  async *read(pieces) {
    let text = "";
    for await (const piece of pieces) {
      text += piece;
      if (text.length > RECORD_LIMIT) {
        yield { cause: `a plain text file is one article, and this one is ${TOO_LONG}` };
        return;
      }
    }
    if (text.trim() !== "") yield { record: { text: text.trimEnd() } };
  },
};

import type { WordingRow } from "../../store/index.ts";
import { builder } from "../builder.ts";

export const WordingType = builder.objectRef<WordingRow>("Wording").implement({
  description: "One way in which articles refer to a person.",
  fields: (t) => ({
    text: t.exposeString("text", { description: "The words, as in `Mention.text`." }),
    mentionCount: t.exposeInt("mentionCount", { description: "How many mentions use them." }),
  }),
});

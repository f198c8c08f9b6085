import type { Reading } from "../../lexicon/index.ts";
import { builder } from "../builder.ts";

export const ReadingType = builder.objectRef<Reading>("Reading").implement({
  description: "One way to read a word.",
  fields: (t) => ({
    lemma: t.exposeString("lemma", { description: "The form under which a dictionary lists it." }),
    partOfSpeech: t.exposeString("partOfSpeech", { description: "Such as `noun`, `verb` or `adjective`." }),
    inflection: t.exposeStringList("inflection", { description: "Such as `feminine` and `plural`." }),
  }),
});

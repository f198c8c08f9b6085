import type { Correction } from "../../lexicon/index.ts";
import { builder } from "../builder.ts";

export const CorrectionType = builder.objectRef<Correction>("Correction").implement({
  description: "A word of the language near the one that was typed.",
  fields: (t) => ({
    text: t.exposeString("text", { description: "The word, in lower case." }),
    distance: t.exposeInt("distance", {
      description: "How many letters were inserted, omitted, replaced or swapped: 0 for a word that was right.",
    }),
  }),
});

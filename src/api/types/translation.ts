import type { Translation } from "../../occupation/index.ts";
import { builder } from "../builder.ts";

export const TranslationType = builder.objectRef<Translation>("Translation").implement({
  description: "A phrase for an occupation in the language asked for.",
  fields: (t) => ({
    text: t.exposeString("text", { description: "The phrase." }),
    exact: t.exposeBoolean("exact", {
      description: "False for the nearest broader occupation, where the language has no equivalent.",
    }),
    lostFeatures: t.exposeStringList("lost", { description: "The features that the phrase does not say." }),
  }),
});

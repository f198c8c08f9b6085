import { builder } from "../builder.ts";

export const ConfirmationType = builder.enumType("Confirmation", {
  description: "What bears a translation out in its own language.",
  values: {
    GRAMMAR: { description: "The grammar of that language reads it as the same occupation." },
    DICTIONARY: { description: "Each of its parts is the grammar's, or one entry of a dictionary." },
    ARTICLES: { description: "Articles in the base use the words that transfer put together." },
  },
});

import { builder } from "../builder.ts";

export const TranslationMethodType = builder.enumType("TranslationMethod", {
  description: "How a translation was obtained.",
  values: {
    INVERSION: { description: "The grammar of the target language wrote the occupation's features." },
    TRANSFER: { description: "All or part of it was put together from a dictionary of lemmas, by syntactic patterns." },
    BROADER: { description: "Nothing says all of the phrase: this is the nearest occupation that says less." },
  },
});

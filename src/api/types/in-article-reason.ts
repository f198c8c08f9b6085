import { builder } from "../builder.ts";

export const InArticleReasonType = builder.enumType("InArticleReason", {
  description: "Why a mention goes with the other mentions of one person in its article.",
  values: {
    FULL_NAME: { description: "It gives the full name." },
    SURNAME: { description: "It gives the surname." },
    FIRST_NAME: { description: "It gives the first name alone." },
    INITIALS: { description: "It gives the initials." },
    SAME_OCCUPATION: { description: "It gives an occupation that the article gives to that person." },
    SUBJECT: { description: "It gives an occupation to a pronoun, which stands for that person, the last subject." },
    NEAREST_PERSON: { description: "It gives an occupation alone, and that person is the nearest who fits." },
  },
});

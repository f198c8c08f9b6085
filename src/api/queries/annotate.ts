import { builder } from "../builder.ts";
import { codedError } from "../errors.ts";
import { AnnotationType } from "../types/annotation.ts";
import { LanguageType } from "../types/language.ts";

const LONGEST_TEXT = 100_000;

builder.queryField("annotate", (t) =>
  t.field({
    type: AnnotationType,
    description:
      "The people and occupations in a text. Nothing is stored. A text in a language with no grammar gives the error `UNREADABLE_TEXT`.",
    args: {
      text: t.arg.string({ required: true, description: "With the title, at most 100,000 characters." }),
      title: t.arg.string({ description: "The headline." }),
      date: t.arg({ type: "Date", description: 'The day of publication, which dates "on Friday".' }),
      language: t.arg({ type: LanguageType, description: "Left out, it is detected." }),
    },
    resolve: async (_, { text, title, date, language }, { apart }) => {
      const length = text.length + (title?.length ?? 0);
      if (length > LONGEST_TEXT) {
        throw codedError("BAD_TEXT", `A text has at most ${LONGEST_TEXT} characters, not ${length}.`);
      }
      const article = { text, title: title ?? undefined, date: date ?? undefined, language: language ?? undefined };
      const annotated = await apart("annotate", article);
      if (typeof annotated === "string") throw codedError("UNREADABLE_TEXT", `The text cannot be read: ${annotated}.`);
      return { ...annotated, text };
    },
  }),
);

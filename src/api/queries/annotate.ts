import { annotate } from "../../pipeline/index.ts";
import { builder } from "../builder.ts";
import { codedError } from "../errors.ts";
import { AnnotationType } from "../types/annotation.ts";
import { LanguageType } from "../types/language.ts";

/** The text is read on the thread that answers every request. */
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
    resolve: async (_, { text, title, date, language }) => {
      const length = text.length + (title?.length ?? 0);
      if (length > LONGEST_TEXT) {
        throw codedError("BAD_TEXT", `A text has at most ${LONGEST_TEXT} characters, not ${length}.`);
      }
      const article = { text, title: title ?? undefined, date: date ?? undefined, language: language ?? undefined };
      const causes: string[] = [];
      for await (const annotated of annotate([article], { onRejected: (_, cause) => causes.push(cause) })) {
        return { ...annotated, text };
      }
      throw codedError("UNREADABLE_TEXT", `The text cannot be read: ${causes[0]}.`);
    },
  }),
);

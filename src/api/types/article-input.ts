import { builder } from "../builder.ts";

export const ArticleInputType = builder.inputType("ArticleInput", {
  description:
    "An article, with the fields of JSON Lines. Its date and language are strings, so that a wrong one costs this article alone.",
  fields: (t) => ({
    text: t.string({ required: true, description: "The body, as plain text. It may be empty if there is a title." }),
    id: t.string({ description: "Your own id: the same id with new text replaces the article." }),
    title: t.string({ description: "The headline." }),
    date: t.string({ description: "The day of publication, such as `2019-01-08`, with or without a time." }),
    language: t.string({ description: "A code such as `fr`. Left out, it is detected." }),
    source: t.string({ description: "The newspaper, agency or site." }),
    url: t.string({ description: "Its address, which is kept and never fetched." }),
  }),
});

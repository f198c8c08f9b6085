import { builder } from "../builder.ts";

export const TenureBasisType = builder.enumType("TenureBasis", {
  description: "How a mention is known to speak of a tenure.",
  values: {
    MENTION: { description: "The mention itself gives the occupation." },
    ARTICLE: { description: "Another mention of the person in the same article does." },
    DATE: { description: "The tenure runs on the article's day." },
  },
});

import { builder } from "../builder.ts";

export const CountryClueType = builder.enumType("CountryClue", {
  description: "What gave a country to an occupation whose own words name none.",
  values: {
    SENTENCE: { description: 'Its sentence: "In China, the prime minister…".' },
    ARTICLE: { description: "The rest of its article." },
    PERSON: { description: "The other mentions of the person." },
    SOURCE: { description: "The home country of the article's source." },
  },
});

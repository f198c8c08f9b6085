import { loadLexicon } from "../../lexicon/index.ts";
import { checkedPhrase, confirmedByArticles, suggest } from "../../store/index.ts";
import { translateOccupation } from "../../transfer/index.ts";
import { builder } from "../builder.ts";
import { CorrectionType } from "../types/correction.ts";
import { GenderType } from "../types/gender.ts";
import { LanguageType } from "../types/language.ts";
import { ReadingType } from "../types/reading.ts";
import { SuggestionType } from "../types/suggestion.ts";
import { TranslationType } from "../types/translation.ts";

builder.queryFields((t) => ({
  translateOccupation: t.field({
    type: [TranslationType],
    description:
      "The phrases that a language has for an occupation, best first; into the same language, its synonyms. Empty where the phrase names none.",
    args: {
      phrase: t.arg.string({ required: true, description: 'Such as "a former Haitian prime minister".' }),
      from: t.arg({ type: LanguageType, description: "The language of the phrase. Left out, it is worked out." }),
      to: t.arg({ type: LanguageType, required: true, description: "The language to write in." }),
      gender: t.arg({
        type: GenderType,
        description: "Left out: the one that the phrase shows, else the unmarked form.",
      }),
    },
    resolve: (_, { phrase, ...options }, { database }) =>
      confirmedByArticles(database, translateOccupation(checkedPhrase(phrase), options), options.to),
  }),
  suggest: t.field({
    type: [SuggestionType],
    description: "The people and roles that the start of a phrase may be leading to, best attested first.",
    args: {
      prefix: t.arg.string({ required: true, description: 'What has been typed, from two letters on: "French pri".' }),
      language: t.arg({ type: LanguageType, description: "The language of roles. Left out, all are tried." }),
      first: t.arg.int({ defaultValue: 10, description: "How many to give." }),
    },
    resolve: (_, { prefix, ...options }, { database }) => suggest(database, prefix, options),
  }),
  lookup: t.field({
    type: [ReadingType],
    description: "The readings of an inflected word or compound. Empty for an unknown one.",
    args: {
      form: t.arg.string({ required: true, description: "The word, as it stands in a text." }),
      language: t.arg({ type: LanguageType, required: true, description: "Its language." }),
    },
    resolve: (_, { form, language }) => loadLexicon(language).readings(checkedPhrase(form)),
  }),
  corrections: t.field({
    type: [CorrectionType],
    description: "All the nearest words, one or two edits away, likeliest first. A right word is its own correction.",
    args: {
      word: t.arg.string({ required: true, description: "The word, as it was typed." }),
      language: t.arg({ type: LanguageType, required: true, description: "Its language." }),
    },
    resolve: (_, { word, language }) => loadLexicon(language).corrections(checkedPhrase(word)),
  }),
}));

import { checkedText, LARGEST_PAGE, pageSize } from "../../store/index.ts";
import type { Concordance } from "../../workbench/index.ts";
import { sizeArgs } from "../arguments.ts";
import { builder } from "../builder.ts";
import { patternArgs, sliceArgs, sliceOf } from "./arguments.ts";
import { ConcordanceLineType } from "./concordance-line.ts";

const SECONDS = 20;

const ConcordanceOrderType = builder.enumType("ConcordanceOrder", {
  description: "How a concordance is sorted. Case and accents do not count.",
  values: {
    DATE: { description: "By the article's day, oldest first." },
    LEFT: { description: "By the words before the match, the nearest first." },
    MATCH: { description: "By the match, then by what follows it." },
    RIGHT: { description: "By the words after the match." },
  },
});

const MatchCountType = builder.objectRef<Concordance["distinct"][number]>("MatchCount").implement({
  description: "One wording that a pattern matched.",
  fields: (t) => ({
    text: t.exposeString("text", { description: "The wording." }),
    count: t.exposeInt("count", { description: "How often it was matched." }),
  }),
});

const ConcordanceType = builder
  .objectRef<Concordance & { totalCount: number; distinctCount: number }>("Concordance")
  .implement({
    description: "The matches of a pattern in the stored articles.",
    fields: (t) => ({
      lines: t.expose("lines", { type: [ConcordanceLineType], description: "The page that was asked for." }),
      totalCount: t.exposeInt("totalCount", { description: "The number of matches on all pages." }),
      distinct: t.field({
        type: [MatchCountType],
        description: "The different wordings, the commonest first.",
        args: sizeArgs,
        resolve: ({ distinct }, { first }) => distinct.slice(0, pageSize(first)),
      }),
      distinctCount: t.exposeInt("distinctCount", { description: "The number of different wordings." }),
      articlesRead: t.exposeInt("articlesRead", { description: "How many articles the index left to be read." }),
      complete: t.exposeBoolean("complete", { description: "False where a limit ended the search early." }),
      notices: t.exposeStringList("notices", { description: "The limits that may have cost matches. Show them." }),
    }),
  });

builder.queryField("locate", (t) =>
  t.field({
    type: ConcordanceType,
    description: `Runs a pattern over the stored articles of a language, for ${SECONDS} seconds at most. A mistake in it is a BAD_GRAMMAR error.`,
    args: {
      ...patternArgs,
      order: t.arg({ type: ConcordanceOrderType, defaultValue: "DATE", description: "The order of the lines." }),
      ...sliceArgs,
    },
    resolve: (_, { pattern, language, order, ...slice }, { apart }) =>
      apart(
        "locate",
        { pattern: checkedText(pattern), language, order: order ?? undefined, seconds: SECONDS },
        { ...sliceOf(slice), mostDistinct: LARGEST_PAGE },
      ),
  }),
);

import { articlesById, articleTexts, type MentionRow } from "../../store/index.ts";
import type { Span } from "../../text/index.ts";
import { builder } from "../builder.ts";

/** In a stored article, or in a text that came with the request. */
type SpanShape = Span & (Pick<MentionRow, "articleId" | "part"> | { whole: string });

export function spanIn({ articleId, part }: MentionRow, start: number, end: number): SpanShape {
  return { articleId, part, start, end };
}

export const SpanType = builder.objectRef<SpanShape>("Span").implement({
  description:
    "A stretch of the part of the article that its mention is in. Offsets count UTF-16 code units, as JavaScript does.",
  fields: (t) => ({
    start: t.exposeInt("start", { description: "The offset of the first character." }),
    end: t.exposeInt("end", { description: "The offset after the last character." }),
    text: t.string({
      description: "Exactly as it stands in the article, line breaks included.",
      resolve: async ({ start, end, ...within }, _, { load }) => {
        if ("whole" in within) return within.whole.slice(start, end);
        const { articleId, part } = within;
        const whole =
          part === "TITLE" ? (await load(articlesById, articleId))?.title : await load(articleTexts, articleId);
        return whole?.slice(start, end) ?? "";
      },
    }),
  }),
});
